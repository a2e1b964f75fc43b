import { checkKeys, didYouMean, quote } from '../../language/error';
import type { Extension, JoinOptions } from '../../language/extension';
import { one, type Task } from '../../scan/async/task';
import { tableOf, toVirtual } from '../../scan/memory/table-data';
import type { Join, Relation } from '../../scan/scan';
import { defineFields } from '../fields/define-fields';
import { refuseSource } from '../refuse-source';
import type { Runtime } from '../runtime';
import { joinedField, tableFields, type Fields, type Source } from '../source';
import { checkUnique, joinPairs } from './join-keys';

const NO_ROWS: Relation = {
  kind: 'values',
  columns: [{ name: 'key', type: 'integer', values: [] }],
};

/**
 * Adds joins and fields to a source. With `checksKeys`, each lookup is scanned for duplicate keys.
 */
export function* extendSource(
  base: Source,
  extension: Extension,
  runtime: Runtime,
  checksKeys = true,
): Task<Source> {
  if (!extension.joins && !extension.fields) return base;
  const fields = new Map(base.fields);
  const opened = [];
  for (const [as, options] of Object.entries(extension.joins ?? {})) {
    checkKeys(options, ['table', 'data', 'type', 'on'], 'INVALID_SOURCE', `the join ${quote(as)}`);
    const joined = yield* describeJoinedTable(base, as, options, runtime);
    opened.push({ ...options, ...joined, as });
    for (const field of joined.columns.fields.values()) {
      const named = joinedField(as, field);
      fields.set(named.name, named);
    }
  }
  const empty = opened.flatMap(({ as, columns }) => (columns.open ? as : []));
  const joined = { ...base, fields, emptyJoins: [...(base.emptyJoins ?? []), ...empty] };
  const source = {
    ...joined,
    fields: defineFields(joined, extension.fields ?? {}, runtime.calendar),
  };

  const joins: Join[] = [...base.joins];
  for (const { as, table, type, on, columns } of opened) {
    const join = {
      as,
      table,
      ...(type && { type }),
      on: joinPairs(source, joins, as, columns, on),
    };
    if (columns.open) {
      // An empty table matches nothing, which affects the rows only in an inner join.
      if (type === 'inner') joins.push({ as, type, table: NO_ROWS, on: [] });
      continue;
    }
    if (!type && checksKeys) yield* checkUnique(source, join, runtime);
    joins.push(join);
  }
  return { ...source, joins };
}

/** Validates the options that joins and stores share, and loads the joined table's columns. */
export function* describeJoinedTable(
  source: Source,
  as: string,
  options: Omit<JoinOptions, 'on'>,
  runtime: Runtime,
): Task<{ table: Relation; columns: Fields }> {
  const where = `the join ${quote(as)} of source ${quote(source.name)}`;
  const { table = as, data, type } = options;
  const types = ['inner', 'left'];
  if (type !== undefined && !types.includes(type)) {
    refuseSource(`Unknown type ${quote(type)} in ${where}.${didYouMean(type, types)}`);
  }
  if (source.stores.has(as) || source.joins.some((join) => join.as === as)) {
    refuseSource(`The name of ${where} is taken. Choose another.`);
  }
  if (!data)
    return { table, columns: tableFields(table, yield* one(runtime.schema(source, table)), as) };
  const rows = tableOf(as, data);
  return { table: toVirtual(rows), columns: tableFields(as, rows.schema, as) };
}
