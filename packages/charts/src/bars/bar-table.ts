import type { Result } from '@imkit/engine';
import type { AxisOptions } from '../axis/axis-options';
import type { Span } from '../axis/bucket-scale';
import type { GroupKey } from '../axis/key';
import { toSeries, type SeriesTable } from '../axis/series';
import {
  describeShares,
  overlapNotes,
  SHARE,
  stackOf,
  withoutSubtotals,
  type Stack,
} from '../axis/stack';
import { describeWholes, wholeTable, withUnfiltered } from '../axis/unfiltered';
import { extentOf, seriesValues } from '../axis/value-axis';
import type { DrawContext } from '../chart/drawing';
import type { Mark } from '../mark/mark';
import type { SeriesSettings } from '../plot/use-plot-settings';
import { splitOffLines } from './lines';
import { stackTotals, sumOf, type StackTotal } from './stack-total';

/** The settings of a bar chart. */
export interface BarSettings extends SeriesSettings {
  readonly stacked?: boolean | undefined;
  readonly percent?: boolean | undefined;
  /** Sorts stacks by their totals, largest first, which `orderBy` cannot express. */
  readonly ranked?: boolean | undefined;
  /** The names of the measures that are known not to add up, such as means. */
  readonly nonAdditive?: readonly string[] | undefined;
  /** The names of the measures to draw as lines. */
  readonly lines?: readonly string[] | undefined;
  readonly lineAxis?: AxisOptions | 'shared' | undefined;
}

/** A result arranged for bars. */
export interface BarTable {
  /** Every series, lines too. */
  readonly all: SeriesTable;
  readonly table: SeriesTable;
  readonly right: SeriesTable | undefined;
  readonly stack: Stack | undefined;
  readonly totalOf: StackTotal | undefined;
  readonly whole: SeriesTable | undefined;
  /** The settings' notes, and any on the stack. */
  readonly notes: readonly string[];
  /** What the axis of values must show. */
  readonly range: {
    readonly extent: Span;
    readonly values: () => number[];
    readonly covers: readonly number[];
    readonly column: typeof SHARE | undefined;
  };
  readonly colorOf: ((amount: number) => string | undefined) | undefined;
  /** Adds shares and unfiltered values to the marks. */
  readonly describe: (marks: readonly Mark[]) => readonly Mark[];
}

/** Arranges a result in series, and stacks and ranks them as the settings say. */
export function toBarTable(result: Result, context: DrawContext, settings: BarSettings): BarTable {
  const {
    percent,
    stacked: isStacked,
    ranked,
    colorBySign,
    nonAdditive = [],
    notes = [],
  } = settings;
  const stacked = percent === true || isStacked;
  const paired = withUnfiltered(result, settings.unfiltered);
  const all = toSeries(stacked ? withoutSubtotals(paired.result) : paired.result, context);
  const [bars, right] = splitOffLines(all, result.columns, settings.lines);
  const ranking = settings.unfiltered?.isRanked ? bars : (wholeTable(bars, paired.wholes) ?? bars);
  const table =
    stacked && ranked && !bars.group.bucket ? { ...bars, keys: rankKeys(ranking) } : bars;
  const stack = stacked ? stackOf(table, percent) : undefined;
  // Shares have no common scale with the unfiltered values.
  const whole = percent ? undefined : wholeTable(table, paired.wholes);
  const { positive, negative } = context.theme;
  const hasOneSeries = table.series.length === 1 && !table.split && !context.shownSeries;
  const stackEnds = (key: GroupKey): number[] => {
    const ends = stack!.endsOf(key).filter((end) => end !== 0);
    return ends.length > 0 ? ends : [0];
  };
  return {
    ...{ all, table, right, stack, whole },
    totalOf: stack && stackTotals(table, result, nonAdditive, context),
    notes: [...notes, ...(stack ? overlapNotes(table, context) : [])],
    range: {
      extent: stack?.extent ?? extentOf(table),
      values: () => (stack ? table.keys.flatMap(stackEnds) : seriesValues(table)),
      covers: !whole ? [] : stack ? stackOf(whole).extent : seriesValues(whole),
      column: percent ? SHARE : undefined,
    },
    colorOf:
      colorBySign && hasOneSeries ? (amount) => (amount < 0 ? negative : positive) : undefined,
    describe: (marks) =>
      describeWholes(
        stack && percent ? describeShares(marks, table, stack, context) : marks,
        paired,
        context,
      ),
  };
}

function rankKeys(table: SeriesTable): GroupKey[] {
  const members = table.keys.filter((key) => typeof key !== 'symbol');
  const sums = new Map(members.map((key) => [key, sumOf(table, key)]));
  members.sort((a, b) => sums.get(b)! - sums.get(a)!);
  // "Other" and a total keep their places.
  let next = 0;
  return table.keys.map((key) => (typeof key === 'symbol' ? key : members[next++]!));
}
