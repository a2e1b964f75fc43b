import { filter } from '@imkit/engine';
import { expect, test } from 'vitest';
import { amountBy, chips, dashboard } from '../test/dashboard';
import { createInteractionManager } from './manager';

const FR = filter('country').in('FR');

test.each([
  ['needs an engine', () => createInteractionManager()],
  ['not an array of filters', ({ engine }) => createInteractionManager({ engine, filters: FR })],
  ['"push" or "replace"', ({ im }) => im.syncUrl({ history: 'none' })],
  ['A visual needs an id', ({ im }) => im.register()],
  ['Give a function', ({ im }) => im.on('filter:added')],
  ['Did you mean "disable"?', ({ im }) => im.removeFilter(FR, { disabled: true })],
  ['Give a row of its result', ({ bars }) => bars.select(undefined)],
])('a mistake is refused with: %s', async (message, mistake) => {
  const setup = await dashboard({ bars: amountBy('country') }, { filters: [FR] });
  await expect(async () => mistake(setup)).rejects.toThrow(message);
  expect(chips(setup.im)).toEqual(['Country IN FR']);
});

test('a lone static filter fails its visual, and says what to write', async () => {
  const { cash } = await dashboard({ cash: { query: amountBy(), staticFilters: FR } });
  expect(cash.getState().error.message).toContain('as staticFilters of visual "cash"');
});
