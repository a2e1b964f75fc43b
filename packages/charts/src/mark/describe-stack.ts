import { rowKind, type Result, type ResultColumn, type Row } from '@imkit/engine';
import { isEqual } from '@imkit/manager';
import { sum } from 'd3-array';
import { keyOf } from '../axis/key';
import { numberIn, type Series } from '../axis/series';
import type { DrawContext } from '../chart/drawing';
import { describeRow, type RowText, type TextLine } from './describe-row';

/** What the text of a stack depends on. */
export interface StackContext extends Pick<DrawContext, 'labelOf' | 'formatterOf' | 'text'> {
  readonly result: Result;
  /** The series that are stacked, without any hidden ones. */
  readonly series: readonly Series[];
  readonly hasHidden: boolean;
  readonly addsUp: (measure: ResultColumn) => boolean;
}

/** The text of the whole stack that a row is part of: each series, and then any true totals. */
export function describeStack(row: Row, context: StackContext): RowText {
  const { result, series, hasHidden, addsUp, labelOf, formatterOf, text } = context;
  const groups = result.columns.filter(({ role }) => role === 'group');
  const key = keyOf(row, groups[0]!);
  const parts = series.flatMap((each) => {
    const own = each.rows.get(key);
    const amount = numberIn(own, each.measure);
    return own && amount !== null ? { ...each, own, amount } : [];
  });
  const splits = series[0]?.splitBy ?? [];
  const shared = groups.filter((group) => !splits.some(({ name }) => name === group.name));
  const measures = [...new Set(parts.map(({ measure }) => measure))];

  /** Adds the parts up where that is right, and otherwise takes the engine's total, if it has one. */
  function totalOf(members: typeof parts, label: string): TextLine[] {
    const [first] = members;
    if (!first) return [];
    const { measure } = first;
    const isSummable = members.every(
      (each) => addsUp(each.measure) && isEqual(each.measure.format, measure.format),
    );
    const isRollup = (each: Row): boolean =>
      splits.every(({ name }) => rowKind(each, name) === 'total') &&
      shared.every((group) => keyOf(each, group) === keyOf(row, group));
    const rollup = splits.length > 0 && !hasHidden ? result.rows.find(isRollup) : undefined;
    const total = isSummable ? sum(members, ({ amount }) => amount) : numberIn(rollup, measure);
    // The total of an integer and a fraction needs the fraction's digits.
    const widest = members.find((each) => each.measure.type !== 'integer') ?? first;
    return total === null ? [] : [{ label, value: formatterOf(widest.measure)(total) }];
  }
  const totals =
    splits.length > 0
      ? measures.flatMap((measure) =>
          totalOf(
            parts.filter((each) => each.measure === measure),
            measures.length > 1 ? `${text.total} · ${measure.label}` : text.total,
          ),
        )
      : totalOf(
          parts.filter(({ shape }) => !shape),
          text.total,
        );
  const unstacked = result.columns.filter(
    (column) => column.role === 'measure' && !series.some(({ measure }) => measure === column),
  );
  return {
    heading: describeRow(row, shared, labelOf).heading,
    measures: parts.map(({ name, color, shape, measure, own }) => ({
      label: name,
      value: labelOf(own, measure),
      swatch: { color, shape },
      isCurrent: splits.length > 0 && own === row,
    })),
    totals: [...totals, ...(hasHidden ? [] : describeRow(row, unstacked, labelOf).measures)],
  };
}
