import { memberRanks, type Result, type ResultColumn, type Row } from '@imkit/engine';
import { keyOf, serializeKey } from './key';

const naturalOrder = /* @__PURE__ */ new Intl.Collator('en', { numeric: true });

/** Compares rows by the groups that a legend names. Text goes in the result's `memberOrder`. */
export function legendOrder(
  result: Result,
  groups: readonly ResultColumn[],
): (a: Row, b: Row) => number {
  const ranks = groups.map((group) => memberRanks(result, group));
  const sortKeyOf = (row: Row): string =>
    JSON.stringify(
      groups.map((group, i) => {
        const key = keyOf(row, group);
        return serializeKey(ranks[i]?.get(key)?.toString() ?? key);
      }),
    );
  return (a, b) => naturalOrder.compare(sortKeyOf(a), sortKeyOf(b));
}
