import { ImkitError, quote, rowKind, toGroups } from '@imkit/engine';
import type { Query, Result, ResultColumn, Row, Value } from '@imkit/engine';
import type { FormatterOf, LabelOf } from '@imkit/frame';
import { numberIn } from '../axis/series';
import type { Mark } from '../mark/mark';

/** A stage of a funnel or a bar of a waterfall: a value of the group, or else one of the measures. */
export interface Step {
  readonly name: string;
  readonly row: Row;
  readonly measure: ResultColumn;
  readonly amount: number;
  /** Undefined if the step is a measure. */
  readonly group: ResultColumn | undefined;
}

/** A number that a chart works out for each of its steps. */
export interface DerivedColumn {
  readonly column: ResultColumn;
  readonly values: readonly (number | null)[];
}

/** The order that a prop gives to a field's values. It does not apply after a drill to another. */
export interface StepOrder {
  readonly field: string | undefined;
  readonly values: readonly Value[];
}

/** Validates a prop that lists the values of a chart's group. */
export function stepOrder(
  prop: string,
  values: readonly Value[] | undefined,
  { groupBy }: Query,
): StepOrder | undefined {
  if (values === undefined) return undefined;
  if (Array.isArray(values) && new Set(values).size === values.length)
    return { field: toGroups(groupBy)[0]?.field, values };
  const message = `${prop} is ${quote(values)}. Give a list of the group's values, each of them once.`;
  throw new ImkitError('INVALID_OPTION', message);
}

/**
 * Reads the steps of a result. Listed values come first, and one with no rows counts as zero. Those
 * that are not listed follow if `keepsUnlisted` is true.
 */
export function stepsOf(
  { rows, columns, truncated }: Result,
  labelOf: LabelOf,
  order: StepOrder | undefined,
  keepsUnlisted: boolean,
): Step[] {
  const [group, ...others] = columns.filter(({ role }) => role === 'group');
  const measures = columns.filter(({ role }) => role === 'measure');
  const [first] = measures;
  if (!first || others.length > 0) {
    const message = 'This chart takes one group and a measure, or several measures and no group.';
    throw new ImkitError('INVALID_QUERY', message);
  }
  const toStep = (row: Row, measure: ResultColumn): Step => {
    const name = group ? labelOf(row, group) : measure.label;
    return { name, row, measure, group, amount: numberIn(row, measure) ?? 0 };
  };
  if (!group) return rows.flatMap((row) => measures.map((measure) => toStep(row, measure)));
  const members = rows.filter((row) => !row.$totals?.length);
  if (!order || order.field !== group.field) return members.map((row) => toStep(row, first));

  const isCut = truncated || members.some((row) => row.$other);
  const listed = order.values.flatMap((value): Row[] => {
    const found = members.find(
      (row) => rowKind(row, group.name) === 'member' && row[group.name] === value,
    );
    // A value with no row of its own may be part of "Other", or past a limit.
    return found ? [found] : isCut ? [] : [{ [group.name]: value, [first.name]: 0 }];
  });
  const unlisted = keepsUnlisted ? members.filter((row) => !listed.includes(row)) : [];
  return [...listed, ...unlisted].map((row) => toStep(row, first));
}

/** The mark of the step at an index, without its position. Its tooltip lists the derived values. */
export function markOf(
  { row, name, measure, group }: Step,
  index: number,
  derived: readonly DerivedColumn[],
  formatterOf: FormatterOf,
): Mark {
  const details = derived.flatMap(({ column, values }) => {
    const value = values[index] ?? null;
    return value === null ? [] : { label: column.label, value: formatterOf(column)(value) };
  });
  return { row, heading: name, details, ...(!group && { column: measure }) };
}
