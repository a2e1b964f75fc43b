import { didYouMean, quote } from '../../language/error';
import type { JoinCondition, JoinOptions } from '../../language/extension';
import { isNumeric } from '../../language/value/value';
import type { Task } from '../../scan/async/task';
import type { Join, Scan } from '../../scan/scan';
import { columnsOf, withoutJoinAlias } from '../../scan/walk';
import { checkNotList } from '../fields/list-field';
import { refuseSource } from '../refuse-source';
import type { Runtime } from '../runtime';
import { fieldOf, type Fields, type Source } from '../source';
import { scanJoinedTable } from './scan-joined-table';

const COMPARISONS = ['=', '<>', '<', '<=', '>', '>='];

function refuse(source: Fields, as: string, problem: string): never {
  refuseSource(`The join ${quote(as)} of source ${quote(source.name)} ${problem}`);
}

/** Checks the conditions of a join against the fields on both sides. */
export function joinPairs(
  source: Fields,
  earlier: readonly Join[],
  as: string,
  joined: Fields,
  on: JoinOptions['on'] | undefined,
): Join['on'] {
  if (!on) refuse(source, as, "needs keys, such as on: { origin: 'code' }.");
  const conditions = isList(on)
    ? on
    : Object.entries(on).map(([field, column]) => [field, '=', column] as const);
  return conditions.map(([field, comparison, column]) => {
    if (!COMPARISONS.includes(comparison)) {
      refuse(
        source,
        as,
        `has the unknown comparison ${quote(comparison)}.${didYouMean(comparison, COMPARISONS)}`,
      );
    }
    const left = fieldOf(source, field, fieldOf(joined, column).type);
    const right = fieldOf(joined, column, left.type);
    for (const key of [left, right]) checkNotList(key, `as a key of the join ${quote(as)}`);
    if (left.type !== right.type && !(isNumeric(left.type) && isNumeric(right.type))) {
      refuse(
        source,
        as,
        `compares ${quote(field)} (${left.type}) with ${quote(column)} (${right.type}). Give them the same type.`,
      );
    }
    const isReady = (join: string | undefined): boolean =>
      join === undefined || earlier.some((other) => other.as === join);
    if (!columnsOf(left.expression).every(({ join }) => isReady(join))) {
      refuse(
        source,
        as,
        `starts from ${quote(field)}, which is not a column of the table or of an earlier join.`,
      );
    }
    return {
      left: left.expression,
      right: right.expression,
      ...(comparison !== '=' && { comparison }),
    };
  });
}

function isList(on: JoinOptions['on']): on is readonly JoinCondition[] {
  return Array.isArray(on);
}

/**
 * Throws if a lookup has a duplicate key, which would repeat rows and silently inflate measures.
 */
export function* checkUnique(
  source: Source,
  { as, table, on }: Join,
  runtime: Runtime,
): Task<void> {
  if (on.length === 0 || on.some(({ comparison }) => comparison)) {
    refuse(
      source,
      as,
      "is a look-up, so it needs keys that are equal. For anything else, give it type: 'inner' or 'left'.",
    );
  }
  const groups = on.map(({ right }) => withoutJoinAlias(right));
  const scan: Scan = {
    table,
    joins: [],
    where: groups.map((of) => ({ kind: 'not', condition: { kind: 'in', of, values: [null] } })),
    groups,
    aggregates: [{ aggregation: 'count' }],
    orderBy: [{ column: groups.length, desc: true }],
    limit: 1,
  };
  const { columns } = yield* scanJoinedTable(source, scan, runtime);
  const key = columns.map((column) => column[0]);
  const rows = Number(key.pop() ?? 0);
  if (rows > 1) {
    refuse(
      source,
      as,
      `finds ${rows} rows for the key ${key.map(quote).join(', ')}. A look-up must be many-to-one: remove the repeats, add a column to its keys, or give it type: 'inner' or 'left'.`,
    );
  }
}
