import {
  bindGroup,
  calendarOf,
  groupFilter,
  rowKind,
  ImkitError,
  isNumeric,
  isoTime,
  isTime,
  quote,
  startOf,
  toFilter,
  type Calendar,
  type Clock,
  type Group,
  type Query,
  type ResultColumn,
  type Row,
  type Source,
  type ValueInput,
} from '@imkit/engine';
import { bindToSource } from '../filter/resolve-filter';
import type { NewFilter, StoredFilter } from '../filter/stored-filter';
import { timeOf } from '../filter/time-window';
import { isList, isRecord } from '../plain-data';
import type { SourceReader } from '../source-resolver';
import { finestGroups, markGroups } from './finest-groups';

/** The groups along which a visual lays out its marks. */
export interface Axes {
  readonly sender: string;
  readonly source: Source;
  readonly calendar: Calendar & Clock;
  readonly columns: readonly (ResultColumn & Group)[];
}

/** Builds a visual's axes from its query. */
export function axesOf(
  sender: string,
  query: Query,
  sources: SourceReader,
  rowFields?: readonly string[],
): Axes {
  const { calendar } = sources;
  const source = sources.get(query);
  const columns = markGroups(query, rowFields).map((group) => ({
    ...bindGroup(group, source, calendar).column,
    ...group,
  }));
  return { sender, source, calendar, columns };
}

/** The filters that select a mark's rows: one per group, except groups that the row totals. */
export function markFilters(row: Row, axes: Axes): StoredFilter[] {
  if (!isRecord(row)) {
    const message = `Visual ${quote(axes.sender)} cannot select ${quote(row)}. Give a row of its result.`;
    throw new ImkitError('INVALID_VALUE', message);
  }
  const present = axes.columns.filter(
    ({ name }) => row[name] !== undefined && rowKind(row, name) !== 'total',
  );
  return finestGroups(present).map((column) => {
    const filter = groupFilter(row, column)!;
    const { bucket } = column;
    const isUnit = bucket?.kind === 'time' && filter.operation === 'GE,LT';
    return toSentFilter(
      { ...filter, ...(isUnit && { granularity: bucket.granularity, oneTimeUnit: true }) },
      axes,
    );
  });
}

/** The first axis, which is the one that a brush runs along. */
export function brushAxis({ columns: [first], sender }: Axes): Axes['columns'][number] {
  if (first) return first;
  const message = `Visual ${quote(sender)} has no group to brush along. Give its query a groupBy.`;
  throw new ImkitError('INVALID_VISUAL', message);
}

/** The filter for a brush dragged in either direction, or undefined if it has no width. */
export function brushFilter(range: readonly ValueInput[], axes: Axes): StoredFilter | undefined {
  const { field, type, bucket } = brushAxis(axes);
  if (!isList(range) || range.length !== 2) {
    const message = `The brush of visual ${quote(axes.sender)} is ${quote(range)}. Give [from, to], or null.`;
    throw new ImkitError('INVALID_VALUE', message);
  }
  const input = toFilter({ field, operation: 'GE,LT', values: range });
  const checked = toSentFilter(input, axes);
  if (!isTime(type) && !isNumeric(type)) return checked;

  const calendar = calendarOf(type, axes.calendar);
  const toNumber = (end: (typeof input.values)[number]): number =>
    isTime(type) ? timeOf(end, calendar) : Number(end);
  const ends = input.values.toSorted((a, b) => toNumber(a) - toNumber(b));
  if (ends[0] === ends[1]) return undefined;
  if (!isTime(type)) return toSentFilter({ ...input, values: ends }, axes);
  const times = ends.map(toNumber);
  const unit = bucket?.kind === 'time' ? bucket.granularity : undefined;
  const isAligned = unit && times.every((time) => startOf(time, unit, calendar) === time);
  return toSentFilter(
    { ...input, values: times.map(isoTime), granularity: isAligned ? unit : undefined },
    axes,
  );
}

function toSentFilter(filter: NewFilter, { sender, source, calendar }: Axes): StoredFilter {
  return bindToSource({ ...filter, sender }, source, calendar);
}
