import fc from 'fast-check';
import { expect, it } from 'vitest';
import { implies } from './implication';

const of = { kind: 'column', type: 'number', name: 'x' };
const compare = (comparison, value) => ({ kind: 'compare', of, comparison, value });
const bound = fc.integer({ min: 0, max: 3 });
const { condition } = fc.letrec((tie) => ({
  condition: fc.oneof(
    { maxDepth: 2 },
    fc.tuple(fc.constantFrom('<', '<=', '>', '>='), bound).map((parts) => compare(...parts)),
    fc.array(fc.option(bound), { maxLength: 2 }).map((values) => ({ kind: 'in', of, values })),
    tie('condition').map((part) => ({ kind: 'not', condition: part })),
    fc.record({
      kind: fc.constantFrom('and', 'or'),
      conditions: fc.array(tie('condition'), { maxLength: 2 }),
    }),
  ),
}));

function holds(part, x) {
  if (part.kind === 'in') return part.values.includes(x);
  if (part.kind === 'not') return !holds(part.condition, x);
  if (part.kind === 'and') return part.conditions.every((each) => holds(each, x));
  if (part.kind === 'or') return part.conditions.some((each) => holds(each, x));
  const { comparison, value } = part;
  return (
    x !== null && { '<': x < value, '<=': x <= value, '>': x > value, '>=': x >= value }[comparison]
  );
}

it('claims an implication only if no value contradicts it', () => {
  const samples = [null, -1, 0, 0.5, 1, 1.5, 2, 2.5, 3, 4];
  const isSound = (a, b) => !implies(a, b) || samples.every((x) => !holds(a, x) || holds(b, x));
  fc.assert(fc.property(condition, condition, isSound), { seed: 1, numRuns: 5000 });
});

it('finds that a range lies within a bound', () => {
  const range = { kind: 'and', conditions: [compare('>=', 1), compare('<', 2)] };
  expect([2, 3, 1.5].map((end) => implies(range, compare('<', end)))).toEqual([true, true, false]);
});
