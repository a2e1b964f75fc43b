import { checkKeys, ImkitError, Measure, parseTime, quote } from '@imkit/engine';
import type { Result, ResultColumn, Value } from '@imkit/engine';

/** A number, a time as ISO text, or a measure, whose total under the visual's filters is used. */
export type ReferenceValue = number | string | Measure;

/** A line at `value`, or a band between `from` and `to`. A band with one end reaches the edge. */
export interface Reference<Axis extends string = 'value' | 'group'> {
  readonly value?: ReferenceValue | undefined;
  readonly from?: ReferenceValue | undefined;
  readonly to?: ReferenceValue | undefined;
  /** The default is the label of its measure, if it has one. */
  readonly label?: string | undefined;
  /** A CSS colour. */
  readonly color?: string | undefined;
  /** The axis that its values are on. The default is `value`, or `y` in a scatter. */
  readonly axis?: Axis | undefined;
}

/** A moment or a period to name on a time axis. Unlike a reference, it does not extend the axis. */
export interface AxisEvent {
  /** A time as ISO text, or a number on an axis of numbers. */
  readonly at: string | number;
  /** The end of a period. A date includes its whole day. */
  readonly to?: string | number | undefined;
  readonly label: string;
  /** A CSS colour. */
  readonly color?: string | undefined;
}

/** A reference or an event, with the current values of its measures. */
export interface Guide {
  readonly axis: string;
  /** One value for a line, and two for a band, where null is an open end. */
  readonly values: readonly Value[];
  readonly label: string | undefined;
  readonly color: string | undefined;
  readonly format?: ResultColumn['format'];
  readonly isEvent?: boolean;
}

const ENDS = ['value', 'from', 'to'] as const;

/** The measures of some references, by the names under which `guidesOf` reads them. */
export function measuresOf(references: readonly Reference<string>[] = []): Record<string, Measure> {
  const entries = references.flatMap((reference, i) =>
    ENDS.flatMap((end) => {
      const given = reference[end];
      return given instanceof Measure ? [[nameOf(i, end), given] as const] : [];
    }),
  );
  return Object.fromEntries(entries);
}

function nameOf(index: number, end: string): string {
  return `reference ${index + 1} (${end})`;
}

/** Checks references against a chart's axes, and leaves out those whose measure has no value. */
export function guidesOf(
  references: readonly Reference<string>[],
  axes: readonly string[],
  totals: Result | undefined,
): Guide[] {
  return references.flatMap((reference, i): Guide | [] => {
    checkKeys(reference, [...ENDS, 'label', 'color', 'axis'], 'INVALID_VISUAL', 'a reference');
    const { value, from, to, label, color, axis = axes[0]! } = reference;
    if (!axes.includes(axis)) refuse(`one of ${axes.map(quote).join(', ')} as its axis`, axis);
    if ((value === undefined) === ((from ?? to) === undefined))
      refuse('either a value, or from and to', reference);
    const ends = value === undefined ? ENDS.slice(1) : ENDS.slice(0, 1);
    const values = ends.map((end) => {
      const given = reference[end];
      if (given instanceof Measure) return totals?.rows[0]?.[nameOf(i, end)] ?? undefined;
      return given === undefined ? null : checked(given, axis === 'group');
    });
    if (!values.every((each) => each !== undefined)) return [];
    const column = totals?.columns.find(({ name }) => name === nameOf(i, ends[0]!));
    const ownLabel =
      value !== undefined && column?.label !== column?.name ? column?.label : undefined;
    return { axis, values, label: label ?? ownLabel, color, format: column?.format };
  });
}

/** Checks an event, and converts it to a guide on the group's axis. */
export function eventGuide(event: AxisEvent): Guide {
  checkKeys(event, ['at', 'to', 'label', 'color'], 'INVALID_VISUAL', 'an event');
  const { at, to, label, color } = event;
  const values = (to === undefined ? [at] : [at, to]).map((each) => checked(each, true));
  return { axis: 'group', values, label, color, isEvent: true };
}

/** The values that an axis must cover for the references on it. */
export function valuesOn(axis: string, guides: readonly Guide[] = []): NonNullable<Value>[] {
  const own = guides.filter((guide) => guide.axis === axis && !guide.isEvent);
  return own.flatMap(({ values }) => values.filter((value) => value !== null));
}

function checked(value: number | string, mayBeTime: boolean): Value {
  if (Number.isFinite(value) || (mayBeTime && typeof value === 'string' && parseTime(value)))
    return value;
  return refuse(
    mayBeTime ? 'a number, or a time such as "2024-03-01"' : 'a number or a measure',
    value,
  );
}

function refuse(needs: string, given: unknown): never {
  const message = `A reference or an event needs ${needs}, but got ${quote(given)}.`;
  throw new ImkitError('INVALID_VISUAL', message);
}
