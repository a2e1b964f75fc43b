import { ImkitError, rowKind, type Result, type ResultColumn, type Row } from '@imkit/engine';
import { group as groupRows } from 'd3-array';
import { unionSpans, type Span } from '../axis/bucket-scale';
import { firstRowByKey, keyOf } from '../axis/key';
import { legendOrder } from '../axis/legend-order';
import type { Draw, DrawContext, Panel, PanelContext } from '../chart/drawing';
import { mirror } from '../chart/mirror';
import { categoryId } from '../legend/category-id';

/**
 * Makes a draw function also return a panel for each member of the result's first or last pivot.
 * The drawing itself has the rows of them all, and so the legend that they share.
 */
export function withPanels(draw: Draw, isFirst: boolean): Draw {
  return (given, context) => {
    const group = given.columns.filter(({ pivoted }) => pivoted).at(isFirst ? 0 : -1);
    // A drill level may replace the pivots.
    if (!group) return draw(given, context);
    // A total over the panels would dwarf them on their shared scale.
    const rows = given.rows.filter((row) => rowKind(row, group.name) !== 'total');
    const result = { ...given, rows };
    let hasScale = false;
    const share: PanelContext['share'] = (_, span) => {
      hasScale = true;
      return span;
    };
    const whole = draw(result, { ...context, panel: { group, has: () => true, share } });
    if (!hasScale) {
      const message =
        'SmallMultiples cannot repeat this chart. Give it Bars, Trend, Histogram, BoxPlot or Scatter.';
      throw new ImkitError('INVALID_VISUAL', message);
    }
    return { ...whole, panels: panelsOf(draw, result, group, context) };
  };
}

function panelsOf(draw: Draw, result: Result, group: ResultColumn, context: DrawContext): Panel[] {
  const compare = legendOrder(result, [group]);
  const members = [...groupRows(result.rows, (row) => keyOf(row, group)).values()].sort(
    ([a], [b]) => compare(a!, b!),
  );
  const headers = headersOf(result, group);
  const spans = new Map<string, Span>();
  const share: PanelContext['share'] = (scale, span) => {
    spans.set(scale, unionSpans(spans.get(scale) ?? span, span));
    return spans.get(scale)!;
  };
  const drawPanel = (rows: readonly Row[], size = context.size): ReturnType<Draw> => {
    const key = keyOf(rows[0]!, group);
    const panel = { group, share, has: (row: Row) => keyOf(row, group) === key };
    const withHeaders = { ...result, rows: [...new Set([...headers, ...rows])] };
    return draw(withHeaders, { ...context, size, panel });
  };

  return members.map((rows) => ({
    id: categoryId(rows[0]!, [group]),
    name: context.labelOf(rows[0]!, group),
    result: { ...result, rows },
    draw(size) {
      // A first pass over every panel, also those on other pages, finds the ranges to share.
      if (spans.size === 0) for (const each of members) drawPanel(each);
      const drawing = drawPanel(rows, size);
      const isMirrored = context.theme.isRightToLeft && drawing.canMirror;
      return isMirrored ? mirror(drawing, size.width) : drawing;
    },
  }));
}

/**
 * A row for each category and each series, in the result's order. Drawn along with a panel's own
 * rows, they give every panel the same axis and series without the cost of the whole result.
 */
function headersOf({ rows, columns }: Result, panelGroup: ResultColumn): Row[] {
  const [first, ...others] = columns.filter((each) => each.role === 'group' && each !== panelGroup);
  if (!first) return [];
  const bySeries = groupRows(rows, (row) => categoryId(row, others));
  return [...firstRowByKey(rows, first).values(), ...[...bySeries.values()].map(([row]) => row!)];
}
