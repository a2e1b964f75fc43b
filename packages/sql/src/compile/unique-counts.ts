import { keyOf, type Scan } from '@imkit/engine';
import { plainColumn } from './column';
import type { CompileContext } from './context';

/**
 * Lists a unique key instead of counting its rows, since every count is 1. Before a look-up, the
 * engine asks for the key with the most rows, which would otherwise read the whole joined table.
 */
export function withoutUniqueCounts(scan: Scan, context: CompileContext): Scan {
  const { groups, aggregates, joins, where, orderBy = [] } = scan;
  const [count] = aggregates;
  const countsRows =
    aggregates.length === 1 && count?.aggregation === 'count' && !count.of && !count.where;
  if (!countsRows || joins.length > 0 || orderBy.some(({ column }) => column < groups.length))
    return scan;
  // A unique key may have many nulls.
  const notNull = where.flatMap((each) =>
    each.kind === 'not' && each.condition.kind === 'in' && each.condition.values.includes(null)
      ? keyOf(each.condition.of)
      : [],
  );
  const hasKey = groups.some(
    (group) => plainColumn(group, context)?.isUnique && notNull.includes(keyOf(group)),
  );
  if (!hasKey) return scan;
  const one = { kind: 'constant', type: 'integer', value: 1 } as const;
  return { ...scan, groups: [...groups, one], aggregates: [], raw: true, orderBy: [] };
}
