import { expect, test } from 'vitest';
import { toSkin } from './skin';
import { toStyle } from './skin-style';

test('a CSS string keeps the semicolons and colons inside its values', () => {
  const css = `background: url(data:image/png;base64,AA==); /* a: b; */ content: "a;b";
    -webkit-line-clamp: 2; --My-Gap: 1px; FONT-SIZE: 9px !important`;
  expect(toStyle(css)).toEqual({
    background: 'url(data:image/png;base64,AA==)',
    content: '"a;b"',
    WebkitLineClamp: '2',
    '--My-Gap': '1px',
    fontSize: '9px',
  });
});

test('strings and objects merge, and the later one wins', () => {
  expect(toStyle('color: red; top: 0', undefined, { color: 'blue' })).toEqual({
    color: 'blue',
    top: '0',
  });
});

test.each([
  ['modren', 'Unknown skin type "modren". Did you mean "modern"?'],
  [
    { type: 'modern', filterValues: { buton: {} } },
    'Unknown option "buton" in skin.filterValues. Did you mean "button"?',
  ],
  [{ type: 'classic', trash: 'color: red' }, 'skin.trash is "color: red". Give an object'],
])('the skin %j is refused with the fix', (skin, message) => {
  expect(() => toSkin(skin)).toThrow(message);
});
