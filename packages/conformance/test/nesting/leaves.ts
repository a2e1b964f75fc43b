import {
  aggregate,
  argmax,
  count,
  countDistinct,
  member,
  sum,
  type Aggregator,
} from '@imkit/engine';
import { reduce, type Cell, type Nesting } from './nesting';
import { exists, matches, membersOf, moved, type Place } from './place';

const squares: Aggregator<number, [number]> = {
  start: () => 0,
  contribute: (total, value) => total + value ** 2,
  merge: (total, other) => total + other,
};

/** A row is taken once, however many rows of the other side it meets. */
function column(place: Place, side: 'fact' | 'tag', name: string): Cell[] {
  const rows = new Set(matches(place, side === 'tag').map((match) => match[side]!));
  return [...rows].map((row) => row[name] as Cell);
}

const xs = (place: Place) => column(place, 'fact', 'x');
const weights = (place: Place) => column(place, 'tag', 'weight');
const sumOfSquares = (cells: Cell[]) =>
  reduce(
    'sum',
    cells.map((cell) => cell && cell ** 2),
  );

function bestMonth(place: Place): Cell {
  const months = membersOf(place, ['year', 'month']);
  const totals = months.map((month) => reduce('sum', xs(moved(place, month))));
  const most = reduce('max', totals);
  return most === null ? null : (months[totals.indexOf(most)]!.month as Cell);
}

/** The measures that nestings start from. */
export const LEAVES: Nesting[] = [
  { name: 'sum', measure: sum('x'), at: (place) => reduce('sum', xs(place)) },
  { name: 'count', measure: count(), at: (place) => (exists(place) ? xs(place).length : null) },
  {
    name: 'countDistinct',
    measure: countDistinct('x'),
    at: (place) => (exists(place) ? reduce('count', [...new Set(xs(place))]) : null),
  },
  { name: 'squares', measure: aggregate(squares, 'x'), at: (place) => sumOfSquares(xs(place)) },
  { name: 'weight', measure: sum('tags.weight'), at: (place) => reduce('sum', weights(place)) },
  {
    name: 'squaredWeights',
    measure: aggregate(squares, 'tags.weight'),
    at: (place) => sumOfSquares(weights(place)),
  },
  {
    name: 'month',
    measure: member('month'),
    at: ({ members }) => (members.get('month') ?? null) as Cell,
  },
  { name: 'bestMonth', measure: argmax('month', sum('x')) as Nesting['measure'], at: bestMonth },
];
