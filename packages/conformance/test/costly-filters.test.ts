import { count, filter, type Condition, type Expression, type Scan } from '@imkit/engine';
import { describe, expect, it, onTestFinished } from 'vitest';
import { table } from '../src';
import { createFixtureOpener } from '../src/fixture';
import { PROVIDERS } from './providers';

const PROSE = 'The customer asked us to leave the parcel with a neighbour if nobody is at home.';
const TEXTS = [PROSE, 'a'.repeat(80), 'a.b\n(c)', 'axb (c)', '5%_\\😀', 'ÉΣ-İ'];
const notes = table(
  { id: 'integer', note: 'string', price: 'number', day: 'date' },
  ...TEXTS.map((note, id) => [id, note, id + 0.5, `2024-01-0${id + 1}`]),
  [null, null, null, null],
);
const range = (length: number) => Array.from({ length }, (_, i) => i);
const note = filter('note');

describe.each(Object.keys(PROVIDERS).filter((name) => name !== 'http'))('on %s', (name) => {
  const open = createFixtureOpener(PROVIDERS[name]!, onTestFinished);

  it('matches patterns of many wildcards, and lists of many values', async () => {
    const t = await open(notes);
    // A backtracking matcher would never finish the first three.
    const cases = [
      [note.like(`${'%_'.repeat(30)}#`), []],
      [note.like(`${'%a'.repeat(30)}%b`), []],
      [note.likei(`${'%A_'.repeat(20)}\\%`), []],
      [note.like(`${'%_'.repeat(30)}.`), [0]],
      [note.like('%.%_(%)'), [2]],
      [note.like('a%b%c'), []],
      [note.like('%\\%%\\_%\\\\_'), [4]],
      [note.likei('%é%σ%i%%'), [5]],
      [note.in(...range(600).map(String), TEXTS[2]!, TEXTS[4]!, 'éσ-i'), [2, 4]],
      [filter('id').in(...range(600).map((i) => 3 * i)), [0, 3]],
      [filter('price').in(...range(600).map((i) => 4 * i + 1.5)), [1, 5]],
      [filter('day').in(...range(600).map((i) => new Date(Date.UTC(2024, 0, 5 + i)))), [4, 5]],
    ] as const;
    for (const [each, ids] of cases) {
      const rows = await t.rows({ groupBy: 'id', measures: { n: count() }, filters: [each] });
      expect(rows.map(([id]) => id)).toEqual(ids);
    }
  });

  it('tests many lists, and long ones, in any part of a scan', async () => {
    const { provider } = await open(notes);
    const id: Expression = { kind: 'column', type: 'integer', name: 'id' };
    const among = (values: number[]): Condition => ({ kind: 'in', of: id, values });
    const even = among(range(600).map((i) => 2 * i));
    const cases = [{ when: { kind: 'not', condition: even }, then: null }] as const;
    const scan: Scan = {
      table: 't',
      joins: [],
      where: [],
      groups: [{ kind: 'case', type: 'string', cases, otherwise: 'even' }],
      aggregates: [even, ...range(40).map((i) => among([i % 6, 10, 11, 12, 13 + i]))].map(
        (where) => ({ aggregation: 'count', where }),
      ),
      orderBy: [{ column: 0, desc: false }],
    };
    expect((await provider.scan(scan)).columns).toEqual([
      ['even', null],
      [3, 0],
      ...range(40).map((i) => (i % 2 === 0 ? [1, 0] : [0, 1])),
    ]);
  });
});
