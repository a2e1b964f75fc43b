import { isDeepStrictEqual } from 'node:util';
import { ImkitError } from '@imkit/engine';
import { quoteName } from '@imkit/sql';
import type { Context } from '../context';
import { fixProcedures, rowEditor, type FixedProcedure } from '../procedure/apply-procedures';
import { parseSet } from '../procedure/parse-set';
import { procedureFields } from '../procedure/procedure';
import { checkEdit, selectRows, type Selection } from '../query/select-rows';
import type { StoreUpdate } from '../requests';
import { rowReader, rowWriter } from '../row/row-codec';
import { namesOf } from '../schema/schema';
import { POSITION } from '../storage/layout';
import type { Bind, Session } from '../storage/session';
import { literal } from '../storage/sql-value';
import type { Table } from '../storage/table';
import { readPages } from './read-pages';
import type { Scratch } from './stage';
import { checkUnique } from './unique';

interface Update {
  readonly session: Session;
  readonly table: Table;
  readonly rows: Selection;
}

interface Outcome {
  readonly count: number;
  readonly written: readonly string[];
}

/** Changes the rows that match, and gives their number. Keys must be unique only at its end. */
export async function updateRows(
  context: Context,
  scratch: Scratch,
  session: Session,
  table: Table,
  request: StoreUpdate,
): Promise<number> {
  checkEdit(request, 'update', ['set', 'procedures']);
  const { store } = table;
  if (request.set !== undefined && request.procedures !== undefined) {
    throw new ImkitError('INVALID_QUERY', 'An update takes set or procedures, not both.');
  }
  const given = request.procedures ?? parseSet(store, request.set, context.procedures);
  if (given.length === 0) throw new ImkitError('INVALID_QUERY', 'An update needs a field to set.');
  const procedures = fixProcedures(store, given);
  const update = { session, table, rows: await selectRows(context, session, table, request) };
  const { count, written } = procedures.every((each) => each.kind !== 'compute')
    ? await updateInSql(update, procedures)
    : await updateByFunction(update, procedures, scratch);
  const atRisk = store.indexes.filter(
    ({ fields, unique }) => unique && fields.some((field) => written.includes(field)),
  );
  if (count > 0) await checkUnique(session, table, atRisk);
  return count;
}

async function updateInSql(
  { session, table, rows }: Update,
  procedures: readonly Exclude<FixedProcedure, { kind: 'compute' }>[],
): Promise<Outcome> {
  // Each value is written only if it is used, since a placeholder that is bound must appear.
  const values = new Map<string, (bind: Bind) => string>();
  for (const procedure of procedures) {
    const field = table.field(procedure.field);
    if (procedure.kind === 'set') {
      values.set(field.name, (bind) => literal(field, procedure.value, bind));
    } else {
      const from = values.get(procedure.from) ?? (() => table.column(procedure.from));
      const ifNull = field.nullable ? null : (field.default ?? null);
      values.set(field.name, (bind) => `coalesce(${from(bind)}, ${literal(field, ifNull, bind)})`);
    }
  }
  const written = [...values.keys()];
  const count = await session.run((bind) => {
    const set = assignments(
      table,
      written,
      (field) => values.get(field)?.(bind) ?? table.column(field),
    );
    return `UPDATE ${table.sql} SET ${set} WHERE ${rows.where(bind)}`;
  });
  return { count, written };
}

async function updateByFunction(
  { session, table, rows }: Update,
  procedures: readonly FixedProcedure[],
  scratch: Scratch,
): Promise<Outcome> {
  const { store } = table;
  const names = namesOf(store.fields);
  const stage = await scratch.stage(session, table, names);
  const [write, edit, read] = [
    rowWriter(store.fields),
    rowEditor(store, procedures),
    rowReader(store),
  ];
  // DuckDB rewrites a row whose indexed column is set, even to the value that it had.
  const unchanged = new Set(
    procedureFields(procedures).writes.map((field) => names.indexOf(field)),
  );
  const written: string[] = [];
  await readPages(
    session,
    (bind) =>
      `SELECT ${table.columns()}, rowid AS ${POSITION} FROM ${table.sql} WHERE ${rows.where(bind)}`,
    store.key.length > 0 ? table.columns(store.key) : POSITION,
    (before) => {
      const row = write(before);
      edit(row, stage.size);
      const after = read(row, stage.size);
      for (const i of unchanged) {
        if (!isDeepStrictEqual(before[i], after[i]) && unchanged.delete(i)) written.push(names[i]!);
      }
      stage.push(after, before.at(-1) as bigint);
    },
  );
  stage.flush();
  if (written.length > 0) {
    const set = assignments(table, written, (field) => `s.${table.column(field)}`);
    await session.run(
      `UPDATE ${table.sql} AS t SET ${set} FROM ${stage.sql} AS s WHERE t.rowid = s.${POSITION}`,
    );
  }
  await scratch.drop(session, stage);
  return { count: stage.size, written };
}

/** The SET list for some fields, and for the columns of the composite indexes that they are in. */
function assignments(table: Table, written: string[], sqlOf: (field: string) => string): string {
  const stale = table.composites.filter(({ fields }) =>
    fields.some((each) => written.includes(each)),
  );
  return [
    ...written.map((field) => `${table.column(field)} = ${sqlOf(field)}`),
    ...stale.map(
      ({ fields, column }) =>
        `${quoteName(column)} = ${table.indexed(fields, ({ name }) => sqlOf(name))}`,
    ),
  ].join(', ');
}
