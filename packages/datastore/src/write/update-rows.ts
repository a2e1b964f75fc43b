import { isDeepStrictEqual } from 'node:util';
import { ImkitError } from '@imkit/engine';
import { quoteName } from '@imkit/sql';
import type { DatastoreContext } from '../context';
import {
  resolveProcedures,
  rowEditor,
  type ResolvedProcedure,
} from '../procedure/apply-procedures';
import { parseSet } from '../procedure/parse-set';
import { procedureFields } from '../procedure/procedure';
import { checkWriteRequest, selectRows, type CompiledSelection } from '../query/select-rows';
import type { StoreUpdate } from '../requests';
import { rowEncoder, rowDecoder } from '../row/row-codec';
import { namesOf } from '../schema/schema';
import { POSITION } from '../storage/layout';
import type { Bind, Session } from '../storage/session';
import { literal } from '../storage/sql-value';
import type { StoreTable } from '../storage/store-table';
import { readPages } from './read-pages';
import { ScopeGuard } from './scope-guard';
import type { StagingArea } from './staging-table';
import { checkUnique } from './unique';

interface UpdateTarget {
  readonly session: Session;
  readonly table: StoreTable;
  readonly rows: CompiledSelection;
}

interface UpdateResult {
  readonly count: number;
  readonly written: readonly string[];
}

/** Updates the matching rows, and returns their count. Uniqueness is checked only at the end. */
export async function updateRows(
  context: DatastoreContext,
  stagingArea: StagingArea,
  session: Session,
  table: StoreTable,
  request: StoreUpdate,
): Promise<number> {
  checkWriteRequest(request, 'update', ['set', 'procedures']);
  const { store } = table;
  if (request.set !== undefined && request.procedures !== undefined) {
    throw new ImkitError('INVALID_QUERY', 'An update takes set or procedures, not both.');
  }
  const given = request.procedures ?? parseSet(store, request.set, context.procedures);
  if (given.length === 0) throw new ImkitError('INVALID_QUERY', 'An update needs a field to set.');
  const procedures = resolveProcedures(store, given);
  const update = { session, table, rows: await selectRows(context, session, table, request) };
  const apply = (): Promise<UpdateResult> =>
    procedures.every((each) => each.kind !== 'compute')
      ? updateInSql(update, procedures)
      : updateByFunction(update, procedures, stagingArea);
  // The scope is checked before uniqueness, whose error would tell which keys exist outside it.
  const guard = request.scope && new ScopeGuard(context, session, table, request.scope);
  const { count, written } = await (guard ? guard.checkUpdate(apply) : apply());
  const affectedIndexes = store.indexes.filter(
    ({ fields, unique }) => unique && fields.some((field) => written.includes(field)),
  );
  if (count > 0) await checkUnique(session, table, affectedIndexes);
  return count;
}

async function updateInSql(
  { session, table, rows }: UpdateTarget,
  procedures: readonly Exclude<ResolvedProcedure, { kind: 'compute' }>[],
): Promise<UpdateResult> {
  // Values are compiled lazily, since every bound parameter must appear in the statement.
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
  { session, table, rows }: UpdateTarget,
  procedures: readonly ResolvedProcedure[],
  stagingArea: StagingArea,
): Promise<UpdateResult> {
  const { store } = table;
  const names = namesOf(store.fields);
  const stage = await stagingArea.create(session, table, names);
  const decodeRow = rowDecoder(store.fields);
  const edit = rowEditor(store, procedures);
  const encodeRow = rowEncoder(store);
  // Set only fields that really change: DuckDB rewrites a row whenever an indexed column is set.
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
      const row = decodeRow(before);
      edit(row, stage.size);
      const after = encodeRow(row, stage.size);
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
  await stagingArea.drop(session, stage);
  return { count: stage.size, written };
}

/**
 * The SET list for some fields, and for the hidden columns of composite indexes that include them.
 */
function assignments(
  table: StoreTable,
  written: string[],
  sqlOf: (field: string) => string,
): string {
  const stale = table.composites.filter(({ fields }) =>
    fields.some((each) => written.includes(each)),
  );
  return [
    ...written.map((field) => `${table.column(field)} = ${sqlOf(field)}`),
    ...stale.map(
      ({ fields, column }) =>
        `${quoteName(column)} = ${table.indexValue(fields, ({ name }) => sqlOf(name))}`,
    ),
  ].join(', ');
}
