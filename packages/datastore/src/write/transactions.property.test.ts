import fc from 'fast-check';
import { expect, it } from 'vitest';
import { open } from '../../test/open';
import type { DuplicateHandler, StoreRow, Transaction } from '..';

type Row = { a: number | null; b: string; n: number };
type Step =
  | { add: Row[] }
  | { remove: number }
  | { rename: [from: string, to: string] }
  | { bump: number | null }
  | { read: Row };
type Model = Map<string, Row & { isNew?: boolean }>;

const HANDLERS = {
  replace: 'replace',
  keep: 'keep',
  throw: 'throw',
  // The order of its calls shows in the result.
  mix: (row: StoreRow, previous: StoreRow) =>
    row.n === 0 ? null : { ...row, n: (3 * Number(previous.n) + Number(row.n)) % 1000 },
} satisfies Record<string, DuplicateHandler>;
const NAMES = Object.keys(HANDLERS) as (keyof typeof HANDLERS)[];
const PAIRS = NAMES.flatMap((inTransaction) =>
  NAMES.map((inStore) => ({ inTransaction, inStore })),
);

const a = fc.constantFrom(null, 0, 1);
const b = fc.constantFrom('', 'x', ',');
const row = fc.record({ a, b, n: fc.nat(4) }, { noNullPrototype: true });
const step: fc.Arbitrary<Step> = fc.oneof(
  { weight: 6, arbitrary: fc.record({ add: fc.array(row, { maxLength: 4 }) }) },
  fc.record({ remove: fc.nat(4) }),
  fc.record({ rename: fc.tuple(b, b) }),
  fc.record({ bump: a }),
  fc.record({ read: row }),
);
const keyOf = ({ a, b }: Row) => JSON.stringify([a, b]);
const plain = (rows: Iterable<Row>) => new Map([...rows].map((row) => [keyOf(row), row.n]));

/** The rules, a row at a time. It gives what the step should, and throws where the step should. */
function applyToModel(model: Model, step: Step, pair: (typeof PAIRS)[number]): unknown {
  if ('read' in step) return model.get(keyOf(step.read))?.n;
  if ('add' in step) {
    for (const row of step.add) {
      const previous = model.get(keyOf(row));
      const name = previous ? pair[previous.isNew ? 'inTransaction' : 'inStore'] : 'replace';
      if (name === 'throw') throw new Error('duplicate');
      const chosen = name === 'mix' ? HANDLERS.mix(row, previous!) : name === 'replace' && row;
      if (chosen) model.set(keyOf(row), { ...row, n: chosen.n, isNew: true });
    }
    return undefined;
  }
  const matches = [...model.values()].filter((row) =>
    'remove' in step
      ? row.n <= step.remove
      : 'bump' in step
        ? row.a === step.bump
        : row.b === step.rename[0],
  );
  for (const row of matches) model.delete(keyOf(row));
  for (const row of 'remove' in step ? [] : matches) {
    const next = 'rename' in step ? { ...row, b: step.rename[1] } : { ...row, n: row.n + 1 };
    if (model.has(keyOf(next))) throw new Error('duplicate');
    model.set(keyOf(next), next);
  }
  return matches.length;
}

async function applyToStore(tx: Transaction, step: Step): Promise<unknown> {
  if ('read' in step) return (await tx.get('t', { a: step.read.a, b: step.read.b }))?.n;
  if ('add' in step) return tx.add('t', step.add);
  if ('remove' in step) return tx.remove('t', { where: { n: { $lte: step.remove } } });
  if ('bump' in step) {
    return tx.update('t', { where: { a: step.bump }, set: ({ n }) => ({ n: Number(n) + 1 }) });
  }
  return tx.update('t', { where: { b: step.rename[0] }, set: { b: step.rename[1] } });
}

it.each(PAIRS.map((pair, seed) => ({ ...pair, seed })))(
  'agrees with a Map, with $inTransaction in a transaction and $inStore in the store',
  async ({ seed, ...pair }) => {
    const datastore = await open({
      stores: {
        t: {
          fields: { a: { type: 'int', nullable: true }, b: 'string', n: 'int' },
          key: ['a', 'b'],
          indexes: ['b'],
          onDuplicate: {
            inTransaction: HANDLERS[pair.inTransaction],
            inStore: HANDLERS[pair.inStore],
          },
        },
      },
    });
    const numRuns = Number(process.env.RUNS ?? 6);
    let committed: Model = new Map();
    for (const steps of fc.sample(fc.array(step, { minLength: 1, maxLength: 4 }), {
      seed,
      numRuns,
    })) {
      const model: Model = new Map(
        [...committed].map(([key, row]) => [key, { ...row, isNew: false }]),
      );
      let expected: unknown;
      try {
        expected = steps.map((each) => applyToModel(model, each, pair));
        committed = model;
      } catch {
        expected = 'DUPLICATE_KEY';
      }
      const results = await datastore
        .transaction((tx) => Promise.all(steps.map((each) => applyToStore(tx, each))))
        .catch((error: { code: string }) => (error.code === 'DUPLICATE_KEY' ? error.code : error));
      const rows = await datastore.query('t');
      expect({ steps, results, size: rows.length, rows: plain(rows) }).toEqual({
        steps,
        results: expected,
        size: committed.size,
        rows: plain(committed.values()),
      });
    }
  },
);
