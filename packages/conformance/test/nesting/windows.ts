import {
  avg,
  count,
  first,
  lag,
  last,
  lead,
  max,
  min,
  sum,
  type WindowOptions,
} from '@imkit/engine';
import {
  totalOver,
  withoutMeasureFilters,
  cellExists,
  isSplitBy,
  LEVELS,
  membersOf,
  withMembers,
  withoutFilters,
  type Cell,
} from './cell';
import { kind, reduce, REDUCTIONS, type CellValue, type MeasureCase } from './measure-case';

const WINDOWS: WindowOptions[] = [
  { orderBy: 'time' },
  { orderBy: 'time', reverse: true },
  { orderBy: 'time', partitionBy: 'year' },
  { orderBy: 'time', filtered: true },
  { orderBy: 'time', rangeBetween: [-1, 1], excludeCurrent: true },
  { orderBy: 'product', rangeBetween: [-1, 0] },
  { orderBy: 'tag' },
  { siblings: 'time' },
  { siblings: 'product', excludeCurrent: true },
];

/** The values in a cell's window partition, and the cell's index among them. */
function partitionOf(inner: MeasureCase['evaluate'], asked: Cell, window: WindowOptions) {
  const { siblings, orderBy = siblings, partitionBy, reverse, filtered } = window;
  // Filters that leave one year, of any there could be, stand for a group on it.
  const years = [2017, 2018, 2019, 2020, 2021].filter((year) =>
    asked.filters.every(({ field, passes }) => field !== 'year' || passes(year)),
  );
  const selectsYear =
    window.orderBy === 'time' &&
    !filtered &&
    years.length === 1 &&
    asked.members.has('month') &&
    !asked.members.has('year');
  const given = selectsYear ? withMembers(asked, { year: years[0]! }) : asked;
  const levels = LEVELS[orderBy as string]!.filter((level) => isSplitBy(given, level));
  const axis = siblings ? levels.slice(-1) : levels.filter((level) => level !== partitionBy);
  if (axis.some((level) => !given.members.has(level))) return undefined;
  const cell = filtered ? given : withoutFilters(given, siblings ? axis : levels);

  // All partitions have the same members, whatever the other groups are.
  const others = Object.values(LEVELS)
    .flat()
    .filter((level) => !levels.includes(level));
  const whole = withoutMeasureFilters(totalOver(cell, [...others, ...axis]));
  const isGrandTotal = cell.members.size === 0 && !cell.except;
  const members = isGrandTotal ? [{}] : membersOf(whole, axis, cell.members.has('tag'));
  if (reverse) members.reverse();
  const index = members.findIndex((each) =>
    axis.every((level) => each[level] === cell.members.get(level)),
  );
  const values = members
    .map((each) => withMembers(cell, each))
    .map((other) => (cellExists(other) ? inner(other) : null));
  return index < 0 ? undefined : { own: index, values };
}

const aggregates = kind(
  'over',
  { reduction: REDUCTIONS, window: WINDOWS },
  (measure, { reduction, window }) => {
    const all = {
      sum: sum(measure),
      avg: avg(measure),
      min: min(measure),
      max: max(measure),
      count: count(measure),
    };
    return all[reduction].over(window);
  },
  (inner, cell, { reduction, window }) => {
    const partition = partitionOf(inner, cell, window);
    if (!partition) return null;
    const [from, to] = window.rangeBetween ?? [-Infinity, window.siblings ? Infinity : 0];
    const read = partition.values.filter((_, position) => {
      const steps = position - partition.own;
      return steps >= from && steps <= to && !(window.excludeCurrent && steps === 0);
    });
    return reduce(reduction, read) ?? (reduction === 'sum' ? 0 : null);
  },
);

const steps = kind(
  'step',
  { to: ['lag', 'lead', 'first', 'last'] as const, nonNull: [false, true], window: WINDOWS },
  (measure, { to, nonNull, window }) =>
    ({
      lag: lag(measure, 1, { nonNull }),
      lead: lead(measure, 2, { nonNull }),
      first: first(measure, { nonNull }),
      last: last(measure, { nonNull }),
    })[to].over(window),
  (inner, cell, { to, nonNull, window }) => {
    const { own = 0, values = [] } = partitionOf(inner, cell, window) ?? {};
    const candidates: CellValue[] = {
      lag: values.slice(0, own).reverse(),
      lead: values.slice(own + 2),
      first: values,
      last: values.toReversed(),
    }[to];
    return candidates.find((value) => !nonNull || value !== null) ?? null;
  },
);

export const WINDOW_KINDS = [aggregates, steps];
