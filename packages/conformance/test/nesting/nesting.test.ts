import {
  createEngine,
  groupName,
  rowKind,
  toGroups,
  type GroupInput,
  type Query,
  type Row,
} from '@imkit/engine';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { table } from '../../src';
import { PROVIDERS } from '../providers';
import { nearly, seeded } from '../random/run';
import type { Cube, Cell, FilterCase } from './cell';
import { FILTERS } from './filters';
import { KINDS } from './kinds';
import { LEAVES } from './leaves';

const from = fc.constantFrom;
const fact = fc.record({
  year: from(2018, 2019, 2020),
  month: from(1, 2, 3),
  product: from('a', 'b', 'c', null),
  x: from(1, 2, 3, 5, 0, null),
});
const tag = fc.record({
  of: from('a', 'b', 'c', 'd'),
  tag: from('p', 'q', 'r'),
  weight: from(1, 2, 7),
});
const cubes = fc.record({
  facts: fc.array(fact, { maxLength: 24, size: 'max' }),
  tags: fc.array(tag, { maxLength: 7, size: 'max' }),
});

const top = { field: 'product', top: 1, other: true };
const layouts = from<[groupBy: GroupInput[], pivotBy: GroupInput[]]>(
  [['year', 'month'], ['product']],
  [['year', 'month'], [top]],
  [[top, 'year'], ['tag']],
  [['product', 'month'], []],
  [['tag', 'year', 'month'], []],
  [[], []],
);

const nestedMeasures = fc
  .tuple(from(...LEAVES), fc.array(fc.oneof(...KINDS), { minLength: 1, maxLength: 3 }))
  .map(([leaf, wrappers]) => wrappers.reduce((inner, wrap) => wrap(inner), leaf))
  // There a measure's own filter sets the offset's period, which the oracle in ../time models.
  .filter(({ name }) => !/"LE".*\.(timeOffset|growth)\(/.test(name))
  .map((nested) => ({ ...nested, [fc.toStringMethod]: () => nested.name }));

function tablesOf({ facts, tags }: Cube) {
  const types = { year: 'integer', month: 'integer', product: 'string', x: 'integer' } as const;
  return {
    facts: table(types, ...facts.map((row) => Object.values(row))),
    tags: table(
      { of: 'string', tag: 'string', weight: 'integer' },
      ...tags.map((row) => Object.values(row)),
    ),
  };
}

function cellOf(row: Row, grouped: string[], cube: Cube, filters: FilterCase[]): Cell {
  const levels = grouped.filter((level) => rowKind(row, level) === 'member');
  const members = new Map(levels.map((level) => [level, row[level] ?? null]));
  return { cube, grouped, filters, members, except: row.$other?.product };
}

it.each([
  ['memory', 300],
  ['duckdb', 20],
])(
  'gives in %s what nested measures are when worked out cell by cell',
  { timeout: 180_000 },
  async (name, runs) => {
    const cases = [cubes, layouts, fc.subarray(FILTERS, { maxLength: 2 }), nestedMeasures] as const;
    const property = fc.asyncProperty(
      ...cases,
      async (cube, [groupBy, pivotBy], filters, nested) => {
        const { provider, close } = await PROVIDERS[name]!(tablesOf(cube));
        const stores = { tags: { on: { product: 'of' }, key: ['of', 'tag'] } };
        const hierarchies = { time: ['year', 'month'] };
        const engine = createEngine({ sources: { facts: { provider, stores, hierarchies } } });
        const { rows } = await engine
          .query<Query>({
            source: 'facts',
            groupBy,
            pivotBy,
            measures: { ranking: LEAVES[0]!.measure, value: nested.measure },
            filters: filters.map(({ where }) => where),
            rollup: true,
          })
          .finally(() => (engine.dispose(), close()));
        const grouped = toGroups([...groupBy, ...pivotBy]).map(groupName);
        expect(rows).toEqual(
          rows.map((row) => ({
            ...row,
            value: nearly(nested.evaluate(cellOf(row, grouped, cube, filters))),
          })),
        );
      },
    );
    await fc.assert(property, seeded(runs));
  },
);
