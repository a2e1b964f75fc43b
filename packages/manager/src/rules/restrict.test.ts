import { filter } from '@imkit/engine';
import { describe, expect, test } from 'vitest';
import { amountBy, chips, dashboard, record, total } from '../../test/dashboard';
import { toStoredFilter } from '../filter/resolve-filter';
import { isNamed } from '../filter/stored-filter';
import { restrict } from './restrict';

const FR = filter('country').in('FR');
const PARIS = filter('city').in('Paris');
const A = filter('product').in('A');

async function restricted(restrictions, filters = []) {
  const loaded = await dashboard({ bars: amountBy('country') }, { restrictions });
  await loaded.im.updateFilters(filters);
  const notices = record(loaded.im, 'notification');
  return { ...loaded, messages: () => notices.map(({ message }) => message), notices };
}

describe('add: false', () => {
  test.each(['Country', 'country'])(
    'on %s refuses that filter and lets the rest in',
    async (name) => {
      const { im, notices } = await restricted([{ filter: name, add: false }]);
      await im.updateFilters([FR, A]);
      expect(chips(im)).toEqual(['product IN A']);
      expect(notices).toMatchObject([
        { reason: 'add', message: 'The filter on "Country" cannot be added.', filter: FR },
      ]);
    },
  );

  test('holds for a click and for a filter with a label of its own', async () => {
    const { im, bars, notices } = await restricted([{ filter: 'Country', add: false }]);
    await bars.select({ country: 'FR' });
    await im.updateFilters([filter('country').label('Nation').in('FR')]);
    expect([chips(im), notices.length, im.getState().canUndo]).toEqual([[], 2, false]);
  });
});

describe('remove: false', () => {
  const protect = [{ filter: 'Country', remove: false }];

  test.each([
    ['removeFilter', ({ im }) => im.removeFilter(FR)],
    ['disabling', ({ im }) => im.removeFilter(FR, { disable: true })],
    ['deleteAllFilters', ({ im }) => im.deleteAllFilters()],
    ['a second click', ({ bars }) => bars.select({ country: 'FR' })],
    ['a clean set', ({ im }) => im.setFilters([], true).then(() => im.applyFilters())],
    ['undo', ({ im }) => im.undo()],
    ['restoring', ({ im }) => im.restore({ version: 1, filters: [] })],
  ])('holds against %s', async (_, attempt) => {
    const loaded = await restricted(protect, [FR]);
    await attempt(loaded);
    expect([chips(loaded.im), total(loaded.kpi)]).toEqual([['Country IN FR'], 7]);
    expect(loaded.messages()).toEqual(['The filter on "Country" cannot be removed.']);
  });

  test('passes over the step that undo may not take, and offers no redo of it', async () => {
    const { im } = await restricted(protect, [A]);
    await im.updateFilters([FR]);
    await im.undo();
    expect(im.getState()).toMatchObject({ canUndo: true, canRedo: false });
    await im.undo();
    expect(chips(im)).toEqual(['Country IN FR']);
    await im.redo();
    expect([chips(im), im.getState().canRedo]).toEqual([['product IN A', 'Country IN FR'], false]);
  });

  test('lets the values change and the other filters go', async () => {
    const { im } = await restricted(protect, [A, FR]);
    await im.updateFilters([filter('country').in('US')]);
    await im.deleteAllFilters();
    expect(chips(im)).toEqual(['Country IN US']);
  });
});

describe('dependsOn', () => {
  const chain = [
    { filter: 'product', dependsOn: 'city' },
    { filter: 'city', dependsOn: 'Country' },
  ];

  test('refuses a filter until the main one is there, or comes with it', async () => {
    const { im, messages } = await restricted(chain);
    await im.updateFilters([PARIS]);
    expect(messages()).toEqual(['The filter on "city" needs a filter on "Country" first.']);
    await im.updateFilters([A, PARIS, FR]);
    expect(chips(im)).toHaveLength(3);
  });

  test('takes the whole chain with the main filter, as one change', async () => {
    const { im, messages } = await restricted(chain, [FR, PARIS, A]);
    const events = record(im, 'filter:removed');
    await im.removeFilter(FR);
    expect(events.map(({ removed }) => removed.length)).toEqual([3]);
    expect([chips(im), messages()]).toEqual([[], []]);
  });

  test('disables the chain with the main filter, and enables it only from the top', async () => {
    const { im, notices } = await restricted(chain, [FR, PARIS, A]);
    await im.removeFilter(FR, { disable: true });
    await im.enableFilter(PARIS);
    expect([im.getFilters(), chips(im).length, notices.length]).toEqual([[], 3, 1]);
    await im.restore(im.getLink());
    await im.enableFilter(FR);
    expect(chips(im)).toEqual(['Country IN FR', 'city IN Paris', 'product IN A']);
  });

  test('leaves off what the user disabled, and what was disabled under another value', async () => {
    const { im } = await restricted(chain, [FR, PARIS, A]);
    await im.removeFilter(A, { disable: true });
    await im.removeFilter(FR, { disable: true });
    await im.enableFilter(FR);
    expect(chips(im)).toEqual(['Country IN FR', 'city IN Paris', 'product IN A (off)']);
    await im.removeFilter(FR, { disable: true });
    await im.updateFilters([filter('country').in('US')]);
    await im.updateFilters([filter('amount').gt(1)]);
    expect(im.getFilters().map(({ field }) => field)).toEqual(['country', 'amount']);
  });

  test('keeps a main filter that a protected one depends on', () => {
    const stored = (input) =>
      toStoredFilter(input, 's', { name: input.field, label: input.field, type: 'string' });
    const current = [FR, PARIS, A].map(stored);
    const { filters } = restrict(
      current,
      [],
      [{ filter: 'city', remove: false, dependsOn: 'country' }],
      { refersTo: (name, each) => isNamed(each, name) },
    );
    expect(filters.map(({ field }) => field)).toEqual(['country', 'city']);
  });
});

test.each([
  [
    [
      { filter: 'a', dependsOn: 'b' },
      { filter: 'b', dependsOn: 'a' },
    ],
    'cycle: "a" -> "b" -> "a"',
  ],
  [[{ filter: 'a', dependsOn: 'a' }], 'cycle: "a" -> "a"'],
  [[{ filter: 'a', depends: 'b' }], 'Did you mean "dependsOn"?'],
  [[{ filter: 'a', add: 'no' }], 'Give a boolean.'],
  [[{ add: false }], 'needs the label of its filter'],
  [{}, 'restrictions must be an array'],
])('the restrictions %j are refused', async (restrictions, message) => {
  await expect(restricted(restrictions)).rejects.toThrow(message);
});
