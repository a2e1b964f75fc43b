import type { Aggregate, Condition, Expression, Join, Scan } from '@imkit/engine';

/** The rows that the costly requests read. One note in a hundred is long. */
export const ROWS = Array.from({ length: 3000 }, (_, id) => ({
  id,
  note: id % 100 === 0 ? 'a'.repeat(20_000) + id : `Leave parcel ${id} with a neighbour, please.`,
}));

export const SMALL_SCAN: Scan = {
  table: 't',
  joins: [],
  where: [],
  groups: [],
  aggregates: [{ aggregation: 'count' }],
};

/** Picks a whole number from `min` to `max`. */
type Pick = (min: number, max: number) => number;

const times = <Item>(length: number, item: (i: number) => Item): Item[] =>
  Array.from({ length }, (_, i) => item(i));
const id = (join?: string): Expression => ({ kind: 'column', type: 'integer', name: 'id', join });
const note = (join?: string): Expression => ({
  kind: 'column',
  type: 'string',
  name: 'note',
  join,
});
const plus = (left: Expression, value: number): Expression => ({
  kind: 'arithmetic',
  type: 'number',
  operator: '+',
  left,
  right: { kind: 'constant', type: 'integer', value },
});
const among = (of: Expression, values: number[]): Condition => ({ kind: 'in', of, values });
const crossJoins = (count: number): Join[] =>
  times(count, (i) => ({ as: `j${i}`, table: 't', type: 'inner', on: [] }));
const listing = (groups: Expression[]): Partial<Scan> => ({ groups, aggregates: [], raw: true });

/** Each way in which a well-formed scan can be costly, at a size that is picked at random. */
const KINDS: Record<string, (pick: Pick) => Partial<Scan>> = {
  patterns: (pick) => ({
    where: times(pick(1, 5), (i) => ({
      kind: 'like',
      of: note(),
      pattern: `${['%_', '%a', '%a_'][pick(0, 2)]!.repeat(pick(15, 300))}#${i}`,
      ignoreCase: i % 2 === 1,
    })),
  }),
  crossJoins: (pick) => ({
    joins: crossJoins(pick(2, 8)),
    aggregates: [{ aggregation: 'sum', of: plus(id('j1'), pick(0, 9)) }],
  }),
  manyJoins: (pick) => ({ joins: crossJoins(pick(100, 4000)) }),
  unmatchedJoin: (pick) => ({
    joins: [
      {
        ...crossJoins(1)[0]!,
        on: [{ left: plus(id(), pick(3000, 4000)), right: id('j0'), comparison: '<' }],
      },
    ],
  }),
  longConstant: (pick) =>
    listing([{ kind: 'constant', type: 'string', value: 'x'.repeat(pick(50_000, 500_000)) }]),
  repeatedText: (pick) => ({ joins: crossJoins(1), ...listing(times(pick(5, 50), () => note())) }),
  wideResult: (pick) => ({
    joins: crossJoins(1),
    ...listing(times(pick(20, 200), (i) => plus(id(), i))),
  }),
  manyAggregates: (pick) => ({
    groups: [id()],
    aggregates: times(pick(100, 300), (i): Aggregate => ({
      aggregation: i % 2 === 0 ? 'sum' : 'max',
      of: id(),
      where: among(
        id(),
        times(6, (j) => i * j),
      ),
    })),
  }),
  longList: (pick) => ({
    where: [
      among(
        id(),
        times(pick(20_000, 50_000), (i) => 2 * i),
      ),
    ],
  }),
  longOr: (pick) => ({
    where: [
      {
        kind: 'or',
        conditions: times(pick(300, 800), (i) => ({
          kind: 'and',
          conditions: [
            among(
              id(),
              times(6, (j) => i + j),
            ),
            { kind: 'in', of: note(), values: [`${i}`] },
          ],
        })),
      },
    ],
  }),
  deepExpression: (pick) => ({ groups: [times(pick(20, 55), (i) => i).reduce(plus, id())] }),
  sortAndOffset: (pick) => ({
    ...listing([note(), id()]),
    orderBy: times(pick(1000, 20_000), (i) => ({ column: i % 2, desc: true })),
    offset: 10 ** pick(0, 15),
  }),
};

/** One scan of each kind, and then `mixed` that join a kind's filters to another's outputs. */
export function costlyScans(seed: number, mixed: number): { kind: string; scan: Scan }[] {
  let state = seed;
  const pick: Pick = (min, max) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return min + Math.floor((state / 2 ** 32) * (max - min + 1));
  };
  const pure = Object.entries(KINDS).map(([kind, make]) => ({
    kind,
    scan: { ...SMALL_SCAN, ...make(pick) },
  }));
  const filtered = pure.filter(({ scan }) => scan.where.length > 0);
  const mixes = times(mixed, () => {
    const [a, b] = [pure[pick(0, pure.length - 1)]!, filtered[pick(0, filtered.length - 1)]!];
    return { kind: `${a.kind} + ${b.kind}`, scan: { ...a.scan, where: b.scan.where } };
  });
  return [...pure, ...mixes];
}
