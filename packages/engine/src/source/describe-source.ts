import { checkKeys, didYouMean, ImkitError, quote } from '../error';
import type { Provider, TableSchema } from '../scan/provider';
import type { Join } from '../scan/scan';
import { mapColumns } from '../scan/walk';
import { FIELD_TYPES, isNumeric } from '../value/value';
import type { FieldOptions } from './definition';
import type { LocatedSource } from './locate-source';
import { fieldOf, withType, type Field, type Source } from './source';

type Fields = Pick<Source, 'name' | 'open'> & { readonly fields: Map<string, Field> };

/** Asks a source's provider for its columns, and applies the source's joins and field options. */
export async function describeSource(located: LocatedSource): Promise<Source> {
  const { name, provider, table } = located;
  const [schema, ...joinedSchemas] = await Promise.all([
    provider.describe(table),
    ...located.joins.map((join) => provider.describe(join.table)),
  ]);
  const source = fieldsOf(name, schema);
  const lookups = located.joins.map((join, i) => ({
    ...join,
    columns: fieldsOf(join.table, joinedSchemas[i]!, join.as),
  }));
  for (const { as, columns } of lookups) {
    for (const field of columns.fields.values()) {
      const joined = `${as}.${field.name}`;
      const label = field.label === field.name ? joined : field.label;
      source.fields.set(joined, { ...field, name: joined, label });
    }
  }
  for (const [field, options] of Object.entries(located.fields ?? {})) {
    source.fields.set(field, configure(source, field, options));
  }
  const joins = lookups.map(({ as, table, on, columns }) => ({
    as,
    table,
    on: Object.entries(on).map(([left, right]) => keyPair(source, left, columns, right)),
  }));
  await Promise.all(joins.map((join) => checkUnique(provider, join, name)));
  const hierarchies = new Map(Object.entries(located.hierarchies ?? {}));
  for (const level of [...hierarchies.values()].flat()) fieldOf(source, level);
  return { ...source, provider, table, joins, hierarchies };
}

function fieldsOf(name: string, { columns, open = false }: TableSchema, join?: string): Fields {
  const fields = columns.map(({ name, type, scale, label = name, format, untyped }): Field => {
    const expression = { kind: 'column', type, name, join, scale } as const;
    return { name, label, type, format, expression, untyped };
  });
  return { name, open, fields: new Map(fields.map((field) => [field.name, field])) };
}

function configure(source: Fields, name: string, options: FieldOptions): Field {
  const where = `the field ${quote(name)} of source ${quote(source.name)}`;
  checkKeys(options, ['label', 'type', 'format', 'column'], 'INVALID_SOURCE', where);
  const { column = name, type } = options;
  if (type !== undefined && !FIELD_TYPES.includes(type)) {
    const message = `Unknown type ${quote(type)} in ${where}.${didYouMean(type, FIELD_TYPES)}`;
    throw new ImkitError('INVALID_SOURCE', message);
  }
  const base = fieldOf(source, column);
  return {
    ...(type ? { ...withType(base, type), untyped: false } : base),
    name,
    label: options.label ?? (column === name ? base.label : name),
    format: options.format ?? base.format,
  };
}

function keyPair(
  source: Fields,
  field: string,
  joined: Fields,
  column: string,
): Join['on'][number] {
  const left = fieldOf(source, field, fieldOf(joined, column).type);
  const right = fieldOf(joined, column, left.type);
  if (left.type === right.type || (isNumeric(left.type) && isNumeric(right.type))) {
    return { left: left.expression, right: right.expression };
  }
  const message = `Source ${quote(source.name)} joins ${quote(field)} (${left.type}) to ${quote(column)} (${right.type}) of ${quote(joined.name)}. Give them the same type.`;
  throw new ImkitError('INVALID_SOURCE', message);
}

/** A repeated key would multiply rows, and so inflate every measure without a sign. */
async function checkUnique(provider: Provider, join: Join, source: string): Promise<void> {
  const keys = join.on.map(({ right }) =>
    mapColumns(right, (column) => ({ ...column, join: undefined })),
  );
  const { columns } = await provider.scan({
    table: join.table,
    joins: [],
    where: keys.map((of) => ({ kind: 'not', condition: { kind: 'in', of, values: [null] } })),
    groups: keys,
    aggregates: [{ aggregation: 'count' }],
    orderBy: [{ column: keys.length, desc: true }],
    limit: 1,
  });
  const key = columns.map((column) => column[0]);
  const rows = Number(key.pop() ?? 0);
  if (rows <= 1) return;
  const message = `The join ${quote(join.as)} of source ${quote(source)} finds ${rows} rows for the key ${key.map(quote).join(', ')}. A join must be many-to-one: remove the repeats or add a column to its keys.`;
  throw new ImkitError('INVALID_SOURCE', message);
}
