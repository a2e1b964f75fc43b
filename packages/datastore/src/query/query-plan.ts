import type { QueryPlan } from '../requests';
import type { Bind, Session } from '../storage/session';
import type { LookUp } from './look-up';

interface Operator {
  readonly extra_info?: { readonly Type?: string };
  readonly children?: readonly Operator[];
}

/** Runs a SELECT under DuckDB's profiler. It decides only while running whether to use an index. */
export async function queryPlan(
  session: Session,
  select: (bind: Bind) => string,
  lookUp: LookUp | undefined,
): Promise<QueryPlan> {
  let sql = '';
  const [row] = await session.rows(
    (bind) => `EXPLAIN (ANALYZE, FORMAT JSON) ${(sql = select(bind))}`,
  );
  const profile = JSON.parse(String(row![1])) as Operator;
  const index = lookUp?.index;
  const on = index ? ` on (${index.fields.join(', ')})` : '';
  if (!scansOf(profile).includes('Index Scan')) {
    const summary = index ? `Scan, though there is an index${on}` : 'Scan';
    return { access: 'scan', summary, sql, profile };
  }
  const kind = index ? `${index.unique ? 'Unique' : 'Secondary'} index` : 'Index';
  return { access: 'index', index: index?.fields, summary: `${kind} look-up${on}`, sql, profile };
}

function scansOf({ extra_info: info, children = [] }: Operator): (string | undefined)[] {
  return [info?.Type, ...children.flatMap(scansOf)];
}
