import {
  aggregate,
  argmax,
  count,
  countDistinct,
  member,
  sum,
  type Aggregator,
} from '@imkit/engine';
import { cellExists, matchingRows, membersOf, withMembers, type Cell } from './cell';
import { reduce, type CellValue, type MeasureCase } from './measure-case';

const squares: Aggregator<number, [number]> = {
  start: () => 0,
  contribute: (total, value) => total + value ** 2,
  merge: (total, other) => total + other,
};

/** A column's values in a cell. Each row counts once, however many rows it joins. */
function column(cell: Cell, side: 'fact' | 'tag', name: string): CellValue[] {
  const rows = new Set(matchingRows(cell, side === 'tag').map((match) => match[side]!));
  return [...rows].map((row) => row[name] as CellValue);
}

const xs = (cell: Cell) => column(cell, 'fact', 'x');
const weights = (cell: Cell) => column(cell, 'tag', 'weight');
const sumOfSquares = (values: CellValue[]) =>
  reduce(
    'sum',
    values.map((value) => value && value ** 2),
  );

function bestMonth(cell: Cell): CellValue {
  const months = membersOf(cell, ['year', 'month']);
  const totals = months.map((month) => reduce('sum', xs(withMembers(cell, month))));
  const most = reduce('max', totals);
  return most === null ? null : (months[totals.indexOf(most)]!.month as CellValue);
}

/** The innermost measures, which the kinds wrap. */
export const LEAVES: MeasureCase[] = [
  { name: 'sum', measure: sum('x'), evaluate: (cell) => reduce('sum', xs(cell)) },
  {
    name: 'count',
    measure: count(),
    evaluate: (cell) => (cellExists(cell) ? xs(cell).length : null),
  },
  {
    name: 'countDistinct',
    measure: countDistinct('x'),
    evaluate: (cell) => (cellExists(cell) ? reduce('count', [...new Set(xs(cell))]) : null),
  },
  { name: 'squares', measure: aggregate(squares, 'x'), evaluate: (cell) => sumOfSquares(xs(cell)) },
  { name: 'weight', measure: sum('tags.weight'), evaluate: (cell) => reduce('sum', weights(cell)) },
  {
    name: 'squaredWeights',
    measure: aggregate(squares, 'tags.weight'),
    evaluate: (cell) => sumOfSquares(weights(cell)),
  },
  {
    name: 'month',
    measure: member('month'),
    evaluate: ({ members }) => (members.get('month') ?? null) as CellValue,
  },
  {
    name: 'bestMonth',
    measure: argmax('month', sum('x')) as MeasureCase['measure'],
    evaluate: bestMonth,
  },
];
