import type { Draw } from '../chart/drawing';
import { categoryId } from '../legend/category-id';
import { buildPartTree } from './part';

/** Adds a legend of the first group's parts. Those that stay shown share the whole chart. */
export function withPartsLegend(draw: Draw): Draw {
  return (result, context) => {
    const { shownSeries, labelOf, colorOf } = context;
    const { parts, groups } = buildPartTree(result);
    const first = groups.slice(0, 1);
    const legend = parts.map(({ row, group }) => ({
      id: categoryId(row, first),
      name: labelOf(row, group),
      color: colorOf(row, group),
    }));
    if (!shownSeries) return { ...draw(result, context), legend };
    // The grand total goes too, since it counts the hidden parts.
    const rows = result.rows.filter((row) => shownSeries.has(categoryId(row, first)));
    return draw({ ...result, rows }, context);
  };
}
