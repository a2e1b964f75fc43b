import { checkKeys, quote } from '../../language/error';
import { toFilter } from '../../language/filter/to-filter';
import type { Calendar } from '../../language/time/calendar';
import type { Task } from '../../scan/async/task';
import type { Expression } from '../../scan/expression';
import type { Join } from '../../scan/scan';
import { mapColumns, withoutJoinAlias } from '../../scan/walk';
import type { SourceOptions, StoreOptions } from '../definition';
import { spanOf } from '../fields/value-span';
import { refuseSource } from '../refuse-source';
import type { Runtime } from '../runtime';
import { fieldOf, joinedField, type Field, type Fields, type Source, type Store } from '../source';
import { extendSource, describeJoinedTable } from './extend-source';
import { joinPairs } from './join-keys';
import { readStoredMembers } from './stored-members';

const STORE_KEYS = ['table', 'data', 'on', 'key', 'type', 'defaults', 'joins', 'fields'];

/**
 * A store whose columns are loaded, but whose join keys are not yet bound to the source's fields.
 */
interface DescribedStore {
  readonly as: string;
  readonly options: StoreOptions;
  readonly standaloneSource: Source;
  /** The store's fields as the source's scans read them, before any default. */
  readonly joined: Fields;
  readonly key: readonly string[];
}

/** The source with its stores, joins and fields. Fields can be defined from those of stores. */
export function* joinStores(base: Source, options: SourceOptions, runtime: Runtime): Task<Source> {
  const fields = new Map(base.fields);
  const hierarchies = new Map(base.hierarchies);
  const described: DescribedStore[] = [];
  for (const [as, store] of Object.entries(options.stores ?? {})) {
    if (options.joins && Object.hasOwn(options.joins, as)) {
      refuseSource(
        `Source ${quote(base.name)} has both a join and a store named ${quote(as)}. Rename one.`,
      );
    }
    const each = yield* describeStore(base, as, store, runtime);
    described.push(each);
    for (const field of storeFields(each, runtime.calendar)) fields.set(field.name, field);
    // A key column that is not mapped to a source field can split cells further, so expose it as a
    // hierarchy.
    for (const column of each.key.filter((name) => !Object.values(store.on ?? {}).includes(name))) {
      const level = `${as}.${column}`;
      const name = fields.has(column) || hierarchies.has(column) ? level : column;
      fields.set(name, {
        ...fields.get(level)!,
        name,
        label: fieldOf(each.standaloneSource, column).label,
      });
      if (!hierarchies.has(name)) hierarchies.set(name, { levels: [name] });
    }
  }
  const stores = new Map(described.map(({ as, standaloneSource }) => [as, standaloneSource]));
  const defined = options.fields && (yield* readStoredMembers(options.fields, stores, runtime));
  const extension = { joins: options.joins, fields: defined };
  const source = yield* extendSource({ ...base, fields, hierarchies }, extension, runtime);
  return {
    ...source,
    stores: new Map(described.map((each) => [each.as, bindStore(each, source)])),
  };
}

function* describeStore(
  base: Source,
  as: string,
  options: StoreOptions,
  runtime: Runtime,
): Task<DescribedStore> {
  checkKeys(
    options,
    STORE_KEYS,
    'INVALID_SOURCE',
    `the store ${quote(as)} of source ${quote(base.name)}`,
  );
  const { table, columns } = yield* describeJoinedTable(base, as, options, runtime);
  const bare = mapFields(columns, withoutJoinAlias);
  // The store takes the source's name, so that its scans are cached and invalidated with it.
  const standalone = { ...base, ...bare, name: base.name, table, joins: [] };
  const standaloneSource = yield* extendSource(standalone, options, runtime);
  const named = { ...standaloneSource, name: as };
  const { key = [...bare.fields.keys()], defaults = {} } = options;
  for (const column of [...key, ...Object.keys(defaults)]) fieldOf(named, column);
  const derived = [...standaloneSource.fields.values()].find((field) => field.derived);
  if (derived) {
    refuseSource(
      `The store ${quote(as)} derives ${quote(derived.name)} by a function. Define it among the source's fields instead.`,
    );
  }
  return {
    as,
    options,
    standaloneSource,
    key,
    joined: mapFields(named, (expression) => qualify(as, expression)),
  };
}

function mapFields(
  { name, open, fields }: Fields,
  map: (expression: Expression) => Expression,
): Fields {
  const mapped = [...fields].map(
    ([fieldName, field]) => [fieldName, { ...field, expression: map(field.expression) }] as const,
  );
  return { name, open, fields: new Map(mapped) };
}

/** Qualifies the columns of a store's expression with the alias of the join to that store. */
function qualify(as: string, expression: Expression): Expression {
  return mapColumns(expression, (column) => ({
    ...column,
    join: column.join === undefined ? as : `${as}.${column.join}`,
  }));
}

function storeFields({ as, options, joined }: DescribedStore, calendar: Calendar): Field[] {
  const { on = {}, type, defaults = {} } = options;
  const [mapped] = Object.values(on);
  return [...joined.fields].map(([column, field]) => {
    const named = joinedField(as, field);
    if (type !== 'left' || mapped === undefined || !Object.hasOwn(defaults, column)) return named;
    const [given] = toFilter({ field: named.name, values: [defaults[column]!] }).values;
    const value = spanOf(named, given!, calendar).start;
    const key = fieldOf(joined, mapped).expression;
    return {
      ...named,
      expression: { kind: 'fallback', type: field.type, of: field.expression, key, value },
    };
  });
}

function bindStore(
  { as, options, standaloneSource, joined, key }: DescribedStore,
  source: Source,
): Store {
  const { on = {}, type = 'inner' } = options;
  const pairs = joinPairs(source, source.joins, as, joined, on);
  const references = standaloneSource.joins.map((join): Join => ({
    ...join,
    as: `${as}.${join.as}`,
    on: join.on.map((pair) => ({
      ...pair,
      left: qualify(as, pair.left),
      right: qualify(as, pair.right),
    })),
  }));
  const levels = new Map([
    ...key.map((column) => [column, fieldOf(source, `${as}.${column}`).expression] as const),
    ...Object.values(on).map((column, i) => [column, pairs[i]!.left] as const),
  ]);
  return {
    standaloneSource,
    key,
    levels,
    joins: [{ as, table: standaloneSource.table, type, on: pairs }, ...references],
  };
}
