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
import { kind, reduce, REDUCTIONS, type Cell, type Nesting } from './nesting';
import {
  above,
  asQueried,
  exists,
  isSplitBy,
  LEVELS,
  membersOf,
  moved,
  unfiltered,
  type Place,
} from './place';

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

/** The value at each member of a cell's window, and the cell's own position among them. */
function lineOf(inner: Nesting['at'], given: Place, window: WindowOptions) {
  const { siblings, orderBy = siblings, partitionBy, reverse, filtered } = window;
  const levels = LEVELS[orderBy as string]!.filter((level) => isSplitBy(given, level));
  const axis = siblings ? levels.slice(-1) : levels.filter((level) => level !== partitionBy);
  if (axis.some((level) => !given.members.has(level))) return undefined;
  const place = filtered ? given : unfiltered(given, siblings ? axis : levels);

  // All lines share their members, whatever the other groups are.
  const others = Object.values(LEVELS)
    .flat()
    .filter((level) => !levels.includes(level));
  const whole = asQueried(above(place, [...others, ...axis]));
  const isAlone = place.members.size === 0 && !place.except;
  const members = isAlone ? [{}] : membersOf(whole, axis, place.members.has('tag'));
  if (reverse) members.reverse();
  const own = members.findIndex((each) =>
    axis.every((level) => each[level] === place.members.get(level)),
  );
  const values = members
    .map((each) => moved(place, each))
    .map((cell) => (exists(cell) ? inner(cell) : null));
  return own < 0 ? undefined : { own, values };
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
  (inner, place, { reduction, window }) => {
    const line = lineOf(inner, place, window);
    if (!line) return null;
    const [from, to] = window.rangeBetween ?? [-Infinity, window.siblings ? Infinity : 0];
    const read = line.values.filter((_, position) => {
      const steps = position - line.own;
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
  (inner, place, { to, nonNull, window }) => {
    const { own = 0, values = [] } = lineOf(inner, place, window) ?? {};
    const onwards: Cell[] = {
      lag: values.slice(0, own).reverse(),
      lead: values.slice(own + 2),
      first: values,
      last: values.toReversed(),
    }[to];
    return onwards.find((value) => !nonNull || value !== null) ?? null;
  },
);

export const WINDOW_KINDS = [aggregates, steps];
