import { expect, it, vi } from 'vitest';
import { shopEngine } from '../../test/shop';
import { createHandler } from '../create-handler';

const amount = { kind: 'column', type: 'integer', name: 'amount' };
const note = { kind: 'column', type: 'string', name: 'note' };
const id = { kind: 'column', type: 'integer', name: 'id', join: 'c' };
const join = { as: 'c', table: 'customers', on: [{ left: amount, right: id }] };
const counting = {
  table: 'orders',
  joins: [],
  where: [],
  groups: [],
  aggregates: [{ aggregation: 'count' }],
};
const compare = { kind: 'compare', of: amount, comparison: '>', value: 1 };
const days = {
  kind: 'time',
  granularity: 'DAY',
  timeZone: 'UTC',
  weekStart: 1,
  fiscalYearStart: 1,
};
const when = { ...note, type: 'timestamp' };
const step = { kind: 'step', step: 2 };
const calculate = (left: object, operator = '+', right = left) => ({
  kind: 'arithmetic',
  type: 'number',
  operator,
  left,
  right,
});
const listing = (group: object, table: unknown = 'orders') => ({
  kind: 'scan',
  scan: { ...counting, table, groups: [group], aggregates: [], raw: true },
});
const virtual = (...columns: object[]) => ({
  joins: [{ ...join, table: { kind: 'values', columns } }],
});
const ids = { name: 'id', type: 'integer', values: [1] };
const nest = (times: number, first: object, wrap: (inner: object) => object): object =>
  times === 0 ? first : wrap(nest(times - 1, first, wrap));

const scanBody = (parts: object) =>
  JSON.stringify({ version: 1, kind: 'scan', scan: { ...counting, ...parts } });

async function post(body: string) {
  const onError = vi.fn();
  const handler = createHandler({ engine: shopEngine(), public: true, onError });
  const response = await handler(new Request('http://127.0.0.1/', { method: 'POST', body }));
  expect(onError).not.toHaveBeenCalled();
  return { status: response.status, ...(await response.json()) };
}

it('answers a scan with a column for each output', async () => {
  expect(await post(scanBody({ where: [{ ...compare, value: 4 }] }))).toEqual({
    status: 200,
    version: 1,
    result: { rowCount: 1, columns: [[2]] },
  });
});

it.each([
  ['SELECT 1', 'is not JSON'],
  ['null', 'has null at "body"'],
  ['{"version":2,"kind":"future"}', 'client speaks version 2 and the server version 1'],
  ['{"version":1,"kind":"sql","sql":"SELECT 1"}', 'has "sql" at "kind"'],
])('refuses the body %s', async (body, message) => {
  expect(await post(body)).toMatchObject({
    status: 400,
    error: { message: expect.stringContaining(message) },
  });
});

it('refuses deep nesting before it walks the scan', async () => {
  const { status, error } = await post('['.repeat(100_000) + ']'.repeat(100_000));
  expect([status, error.message]).toEqual([
    400,
    'The request nests more than 64 levels deep. Simplify it, or raise maxDepth on the server.',
  ]);
});

it('takes a long run of arithmetic, and a bucket of it', async () => {
  const of = nest(40, amount, (inner) => calculate(inner, '+', amount));
  const { result } = await post(
    scanBody({ groups: [{ kind: 'bucket', type: 'number', of, bucket: step }] }),
  );
  expect(result.columns[0]).toEqual([4 * 41, 6 * 41, 20 * 41]);
});

const output = { kind: 'column', type: 'number', name: '0' };

it.each([
  [
    'buckets',
    { groups: [nest(6, amount, (of) => ({ kind: 'bucket', type: 'number', of, bucket: step }))] },
  ],
  ['divisors', { groups: [nest(20, amount, (inner) => calculate(amount, '/', inner))] }],
  [
    'subqueries',
    { table: nest(8, listing(calculate(amount)), (inner) => listing(calculate(output), inner)) },
  ],
])('refuses nested %s whose SQL would grow exponentially', async (_, parts) => {
  const { status, error } = await post(scanBody(parts));
  expect([status, error.message]).toEqual([400, expect.stringContaining('nests too many')]);
});

it.each([
  ['Unknown table "order_rows". Did you mean "orders"?', { table: 'order_rows' }],
  ['Unknown table "countries"', { joins: [{ ...join, table: 'countries' }] }],
  ['Did you mean "amount"?', { groups: [{ ...amount, name: 'amuont' }] }],
  ['unknown key "scan.sql"', { sql: 'SELECT 1' }],
  ['at "scan.where.0.comparison"', { where: [{ ...compare, comparison: '> 0 OR 1 >' }] }],
  ['at "scan.limit"', { limit: -1 }],
  [
    'at "scan.groups.0.bucket.step"',
    { groups: [{ kind: 'bucket', type: 'number', of: amount, bucket: { kind: 'step', step: 0 } }] },
  ],
  ['compares "amount" (integer) with "1 OR 1"', { where: [{ ...compare, value: '1 OR 1' }] }],
  ['compares "note" (string) with 7', { where: [{ kind: 'in', of: note, values: [7] }] }],
  ['which is not text', { where: [{ kind: 'like', of: amount, pattern: '1', ignoreCase: false }] }],
  [
    'last backslash escapes nothing',
    { where: [{ kind: 'like', of: note, pattern: 'a\\', ignoreCase: false }] },
  ],
  ['is of type string, not integer', { groups: [{ ...note, type: 'integer' }] }],
  [
    'cannot cut "note" (string)',
    { groups: [{ kind: 'bucket', type: 'string', of: note, bucket: days }] },
  ],
  [
    'Unknown timeZone "Mars"',
    {
      groups: [
        { kind: 'bucket', type: 'timestamp', of: when, bucket: { ...days, timeZone: 'Mars' } },
      ],
    },
  ],
  ['the sum of "note" (string)', { aggregates: [{ aggregation: 'sum', of: note }] }],
  ['the max of nothing', { aggregates: [{ aggregation: 'max' }] }],
  ['asks for nothing', { aggregates: [] }],
  ['orders by a column that it lacks', { orderBy: [{ column: 1, desc: true }] }],
  ['through the join "c", which it lacks', { groups: [id] }],
  ['two joins named "c"', { joins: [join, join] }],
  ['of no earlier table', { joins: [{ ...join, on: [{ left: id, right: id }] }] }],
  ['of another table', { joins: [{ ...join, where: [compare] }] }],
  ['Give them the same type', { joins: [{ ...join, on: [{ left: note, right: id }] }] }],
  ['in another provider', { joins: [{ ...join, table: 'elsewhere' }] }],
  [
    'has "sql" at "scan.aggregates.0.aggregation"',
    { aggregates: [{ aggregation: 'sql', sql: '1' }] },
  ],
  [
    'unknown key "scan.table.scan.aggregates.0.sql"',
    {
      table: {
        kind: 'scan',
        scan: { ...counting, aggregates: [{ aggregation: 'count', sql: '1' }] },
      },
    },
  ],
  ['Unknown table "countries"', { table: listing(note, listing(note, 'countries')) }],
  [
    'Unknown field "1" in source "a subquery"',
    { table: listing(note), groups: [{ ...note, name: '1' }] },
  ],
  ['"0" of "a subquery" is of type string, not number', { table: listing(note), groups: [output] }],
  ["none of the server's sources", { table: { kind: 'values', columns: [ids] } }],
  ['two virtual columns named "id"', virtual(ids, ids)],
  ['not as long as the first', virtual(ids, { ...ids, name: 'more', values: [] })],
  ['column "id" (integer) with "x"', virtual({ ...ids, values: ['x'] })],
  [
    'Only equal keys can',
    { joins: [{ ...join, on: [{ ...join.on[0], comparison: '<', nullsMatch: true }] }] },
  ],
  ['lists raw rows', { raw: true }],
  ['at "scan.offset"', { offset: 0.5 }],
  ['percentile with no fraction', { aggregates: [{ aggregation: 'percentile', of: amount }] }],
  [
    'at "scan.aggregates.0.fraction"',
    { aggregates: [{ aggregation: 'percentile', of: amount, fraction: 2 }] },
  ],
  ['the stddev of "note" (string)', { aggregates: [{ aggregation: 'stddev', of: note }] }],
  ['calculates with "note" (string)', { groups: [calculate(calculate(note))] }],
  ['at "scan.groups.0.operator"', { groups: [calculate(amount, '%')] }],
  ['whose type is really number', { groups: [{ ...calculate(amount), type: 'integer' }] }],
  [
    'constant of type integer with 0.5',
    { groups: [{ kind: 'constant', type: 'integer', value: 0.5 }] },
  ],
  [
    'case of type date with "soon"',
    {
      groups: [
        { kind: 'case', type: 'date', cases: [{ when: compare, then: 'soon' }], otherwise: null },
      ],
    },
  ],
  [
    'The time format "MM" has no year',
    { groups: [{ kind: 'toDate', type: 'date', of: note, format: 'MM' }] },
  ],
  [
    'by the format "SECONDS"',
    { groups: [{ kind: 'toDate', type: 'timestamp', of: note, format: 'SECONDS' }] },
  ],
  [
    'the YEAR of "note"',
    { groups: [{ kind: 'extract', type: 'integer', of: note, part: 'YEAR', timeZone: 'UTC' }] },
  ],
])('refuses a scan with: %s', async (message, parts) => {
  const { status, error } = await post(scanBody(parts));
  expect(error.message).toContain(message);
  expect(status).toBe(error.code === 'UNKNOWN_TABLE' ? 404 : 400);
});
