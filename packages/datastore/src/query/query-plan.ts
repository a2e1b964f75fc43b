import type { QueryPlan } from '../requests';
import type { Bind, Session } from '../storage/session';
import type { IndexLookup } from './index-lookup';

interface ProfileNode {
  readonly extra_info?: { readonly Type?: string };
  readonly children?: readonly ProfileNode[];
}

/**
 * Runs a SELECT under the profiler, since DuckDB decides only at run time whether to use an index.
 */
export async function queryPlan(
  session: Session,
  select: (bind: Bind) => string,
  lookup: IndexLookup | undefined,
): Promise<QueryPlan> {
  let sql = '';
  const [row] = await session.rows((bind) => {
    sql = select(bind);
    return `EXPLAIN (ANALYZE, FORMAT JSON) ${sql}`;
  });
  const profile = JSON.parse(String(row![1])) as ProfileNode;
  const index = lookup?.index;
  const on = index ? ` on (${index.fields.join(', ')})` : '';
  if (!scansOf(profile).includes('Index Scan')) {
    const summary = index ? `Scan, though there is an index${on}` : 'Scan';
    return { access: 'scan', summary, sql, profile };
  }
  const kind = index ? `${index.unique ? 'Unique' : 'Secondary'} index` : 'Index';
  return { access: 'index', index: index?.fields, summary: `${kind} look-up${on}`, sql, profile };
}

function scansOf({ extra_info: info, children = [] }: ProfileNode): (string | undefined)[] {
  return [info?.Type, ...children.flatMap(scansOf)];
}
