import { createEngine, filter, memoryProvider } from '@imkit/engine';
import { IMProvider } from '@imkit/hooks';
import { createInteractionManager } from '@imkit/manager';
import { act, renderHook } from '@testing-library/react';
import { expect, test } from 'vitest';
import { useChips } from './chip';

const memory = memoryProvider({ sales: [{ code: 1 }] });

function chipsOf(provider, ...filters) {
  const engine = createEngine({ sources: { sales: { provider } } });
  const im = createInteractionManager({ engine, filters });
  const wrapper = ({ children }) => <IMProvider manager={im}>{children}</IMProvider>;
  return { im, chips: renderHook(useChips, { wrapper }).result };
}

test("a chip's action works before its field's label has loaded", async () => {
  let answer;
  const answered = new Promise((resolve) => (answer = resolve));
  const describe = async () => {
    await answered;
    return { columns: [{ name: 'code', type: 'integer', label: 'Product' }] };
  };
  const { im, chips } = chipsOf({ ...memory, describe }, filter('code').in(1));
  await act(async () => {
    chips.current[0].flip();
    answer();
    await im.idle();
  });
  expect(chips.current.map(({ sentence }) => sentence)).toEqual(['Product not in 1']);
});

test('the number of further values is written as other numbers are', async () => {
  const codes = Array.from({ length: 1244 }, (_, i) => i);
  const { im, chips } = chipsOf(memory, filter('code').in(codes));
  await act(() => im.idle());
  expect(chips.current[0].sentence).toMatch(/, \+1,234$/);
});
