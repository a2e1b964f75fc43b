import { expect, it } from 'vitest';
import { spyProvider } from '../../test/spy-provider';
import { count, createEngine, filter, max, sum } from '../index';

const flights = [{ origin: 'ORD', delay: 5, date: '2001-01-01', late: true }];
const withFilter = (one) => ({ filters: [one] });

it.each([
  [{ source: 'flihgts' }, 'UNKNOWN_SOURCE', 'Unknown source "flihgts". Did you mean "flights"?'],
  [
    { groupBy: 'orign' },
    'UNKNOWN_FIELD',
    'Unknown field "orign" in source "flights". Did you mean "origin"?',
  ],
  [{ groupBy: 'constructor' }, 'UNKNOWN_FIELD', 'Unknown field "constructor"'],
  [{ measures: { total: sum('dely') } }, 'UNKNOWN_FIELD', 'Did you mean "delay"?'],
  [{ measures: { total: sum('origin') } }, 'INVALID_MEASURE', '"total" takes the sum of "origin"'],
  [{ measures: { odd: max('origin').plus(1) } }, 'INVALID_MEASURE', '"odd" calculates with'],
  [{ measures: { n: count } }, 'INVALID_QUERY', 'has a function as the measure "n"'],
  [{ measures: 'delay' }, 'INVALID_QUERY', 'needs its measures by name'],
  [{ measures: [count()] }, 'INVALID_QUERY', 'needs its measures by name'],
  [
    {
      measures: { total: sum('origin') },
      after: [{ name: 'first', query: { source: 'flights', groupBy: 'origin' } }],
    },
    'INVALID_MEASURE',
    '"total" takes the sum',
  ],
  [{ measures: {} }, 'INVALID_QUERY', 'asks for nothing'],
  [{ groupby: 'origin' }, 'INVALID_QUERY', 'Did you mean "groupBy"?'],
  [{ limit: -1 }, 'INVALID_QUERY', 'the limit -1'],
  [{ orderBy: [{ field: 'm' }] }, 'UNKNOWN_FIELD', 'Cannot order by "m"'],
  [{ groupBy: ['origin', 'origin'] }, 'INVALID_QUERY', 'the name "origin"'],
  [{ groupBy: { field: 'date', granularity: 'month' } }, 'INVALID_GROUP', 'Did you mean "MONTH"?'],
  [
    { groupBy: { field: 'delay', granularity: 'DAY' } },
    'INVALID_GROUP',
    'not a time. Give its values as ISO',
  ],
  [{ groupBy: { field: 'delay', step: 0 } }, 'INVALID_GROUP', 'above zero'],
  [
    withFilter({ field: 'delay', operation: 'BETWEN', values: [1, 2] }),
    'UNKNOWN_OPERATION',
    'Did you mean "BETWEEN"?',
  ],
  [
    withFilter({ field: 'delay', operation: 'BETWEEN', values: [1] }),
    'INVALID_FILTER',
    'a start and an end',
  ],
  [withFilter({ field: 'delay', value: 1 }), 'INVALID_FILTER', 'needs an array of values'],
  [
    withFilter({ field: 'delay', values: [undefined] }),
    'INVALID_VALUE',
    'has undefined as a value',
  ],
  [
    withFilter(filter('delay').gt('soon')),
    'INVALID_VALUE',
    '"soon", but that field is of type integer',
  ],
  [withFilter(filter('origin').in(7)), 'INVALID_VALUE', 'Give text'],
  [withFilter(filter('late').in('maybe')), 'INVALID_VALUE', 'Give true or false'],
  [withFilter(filter('date').ge('2001-02-30')), 'INVALID_VALUE', '"2001-02-30"'],
  [withFilter(filter('delay').like('1%')), 'INVALID_FILTER', 'needs a field of type string'],
  [withFilter(filter('delay')), 'INVALID_FILTER', 'is not a filter'],
])('refuses %j before any scan', async (change, code, message) => {
  const provider = spyProvider({ flights });
  const engine = createEngine({ sources: { flights: { provider } } });
  const query = { source: 'flights', measures: { n: count() }, ...change };
  await expect(engine.query(query)).rejects.toMatchObject({
    code,
    message: expect.stringContaining(message),
  });
  expect(provider.calls).toEqual([]);
});

it.each([
  [{ timeZone: 'America/New_Yrok' }, 'Did you mean "America/New_York"?'],
  [{ weekStart: 'Sundy' }, 'Did you mean "Sunday"?'],
  [{ fiscalYearStart: 13 }, 'from 1 to 12'],
  [{ locale: 'en_GB!' }, 'Unknown locale'],
  [{ timezone: 'UTC' }, 'Did you mean "timeZone"?'],
  [{ sources: { flights: null } }, 'is null. Give its rows, or undefined while they load'],
  [{ sources: { flights: '/flights.csv' } }, 'what readTable resolves to'],
  [{ sources: { flights: {} } }, 'either an array of rows as data, or a provider'],
  [{ sources: { flights: { provider: Promise.resolve() } } }, 'Await it first'],
  [
    { sources: { flights: { data: flights, hierarchies: { geo: ['state'] } } } },
    'unknown field "state"',
  ],
  [{ sources: { flights: [1] } }, 'Row 0 of "flights" is 1'],
])('refuses to create an engine with %j', (options, message) => {
  expect(() => createEngine({ sources: { flights }, ...options })).toThrow(message);
});

it.each([
  [{ fields: { orign: { label: 'Airport' } } }, 'Did you mean "origin"?'],
  [{ fields: { origin: { type: 'text' } } }, 'Unknown type "text"'],
  [{ fields: { origin: { type: 'number' } } }, 'Row 0 of "flights" has "ORD" in "origin"'],
  [{ joins: { at: { data: [{ code: 1 }], on: { origin: 'code' } } } }, 'Give them the same type'],
  [
    { joins: { at: { data: [{ code: 'ORD' }, { code: 'ORD' }], on: { origin: 'code' } } } },
    'finds 2 rows for the key "ORD"',
  ],
])('names the fault in a source with %j', async (options, message) => {
  const engine = createEngine({ sources: { flights: { data: flights, ...options } } });
  await expect(engine.query({ source: 'flights', groupBy: 'origin' })).rejects.toThrow(message);
});

it('names the mistake even when the wrong value holds itself', async () => {
  const groupBy = {};
  groupBy.self = groupBy;
  const engine = createEngine({ sources: { flights } });
  await expect(engine.query({ source: 'flights', groupBy })).rejects.toMatchObject({
    code: 'INVALID_GROUP',
    message: expect.stringContaining('needs the name of a field'),
  });
});
