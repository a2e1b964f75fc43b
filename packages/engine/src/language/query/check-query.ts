import { checkKeys, didYouMean, ImkitError, quote } from '../error';
import { Measure, Per } from '../measure/measure';
import { Windowed } from '../measure/window';
import type { Query } from './query';

const GROUPING_KEYS = [
  'groupBy',
  'pivotBy',
  'measures',
  'having',
  'rollup',
  'keep',
  'emptyCells',
  'at',
] as const;

/** The keys that a query can have. */
export const QUERY_KEYS = [
  ...GROUPING_KEYS,
  ...['source', 'select', 'filters', 'orderBy', 'collate', 'limit', 'offset'],
  ...['joins', 'fields', 'subquery', 'after', 'cache', 'context', 'branch', 'defaultBranch'],
];
const CACHE_MODES = ['use', 'bypass', 'invalidate'];

/** Throws an `INVALID_QUERY` error that names the query's source. */
export function refuseQuery({ source }: Query, problem: string): never {
  throw new ImkitError('INVALID_QUERY', `The query on ${quote(source)} ${problem}`);
}

/** Validates the shape of a query, without looking at its source. */
export function checkQuery(query: Query): void {
  checkKeys(query, QUERY_KEYS, 'INVALID_QUERY', `the query on ${quote(query.source)}`);
  const { measures = {}, orderBy = [], cache = 'use', select } = query;
  if (typeof measures !== 'object' || Array.isArray(measures) || measures instanceof Measure) {
    refuseQuery(query, 'needs its measures by name, such as { flights: count() }.');
  }
  for (const [name, measure] of Object.entries(measures)) {
    if (measure instanceof Measure) continue;
    if ((measure as unknown) instanceof Windowed || (measure as unknown) instanceof Per) {
      refuseQuery(
        query,
        `has an unfinished measure as ${quote(name)}. End a window with .over({ orderBy }), and per() with an aggregate such as .avg().`,
      );
    }
    refuseQuery(
      query,
      `has ${quote(measure)} as the measure ${quote(name)}. Build one, such as count() or sum("field").`,
    );
  }
  for (const key of ['filters', 'having', 'orderBy', 'after'] as const) {
    if (!Array.isArray(query[key] ?? [])) refuseQuery(query, `needs an array as ${key}.`);
  }
  for (const order of orderBy) {
    if (typeof order !== 'object')
      refuseQuery(query, `has ${quote(order)} in orderBy. Write { field, desc }.`);
    checkKeys(order, ['field', 'desc'], 'INVALID_QUERY', 'orderBy');
  }
  for (const key of ['limit', 'offset'] as const) {
    const number = query[key] ?? 0;
    if (Number.isSafeInteger(number) && number >= 0) continue;
    refuseQuery(
      query,
      `has the ${key} ${quote(number)}. Give a whole number that is not negative.`,
    );
  }
  if (typeof (query.collate ?? false) !== 'boolean')
    refuseQuery(query, `has ${quote(query.collate)} as collate. Give true or false.`);
  if (!CACHE_MODES.includes(cache)) {
    refuseQuery(
      query,
      `has the unknown cache mode ${quote(cache)}.${didYouMean(cache, CACHE_MODES)}`,
    );
  }
  if (select === undefined) return;
  if (select !== '*' && !Array.isArray(select))
    refuseQuery(query, 'needs an array of fields, or "*", as select.');
  const grouping = GROUPING_KEYS.find((key) => query[key] !== undefined);
  if (grouping)
    refuseQuery(query, `has both select and ${grouping}. Either list rows or group them.`);
}

/** Throws if a result would have no columns, or a duplicate or reserved column name. */
export function checkColumnNames(query: Query, names: readonly string[]): void {
  if (names.length === 0)
    refuseQuery(query, 'asks for nothing. Give it groupBy, measures or select.');
  const taken = new Set(['__proto__', '$totals', '$other']);
  for (const name of names) {
    if (taken.has(name)) {
      refuseQuery(
        query,
        `cannot give one more column the name ${quote(name)}. Rename the measure, or the group with "as".`,
      );
    }
    taken.add(name);
  }
}

/** The index of a group or measure that a query option names. Throws if there is none. */
export function indexOfName(name: string, names: readonly string[], action: string): number {
  const position = names.indexOf(name);
  if (position >= 0) return position;
  const message = `Cannot ${action} ${quote(name)}: the query has no such group or measure.${didYouMean(name, names)}`;
  throw new ImkitError('UNKNOWN_FIELD', message);
}
