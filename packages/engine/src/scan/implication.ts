import { comparatorOf } from '../language/value/compare';
import type { Condition, Test } from './expression';
import { valueTest } from './predicate';
import { keyOf } from './walk';

/**
 * Whether every row that passes `given` passes `other`, as dates in March are dates before July. It
 * may miss that they do, but never claims it wrongly.
 */
export function implies(given: Condition, other: Condition): boolean {
  if (given === other || keyOf(given) === keyOf(other)) return true;
  if (other.kind === 'and') return other.conditions.every((part) => implies(given, part));
  if (given.kind === 'or') return given.conditions.every((part) => implies(part, other));
  if (given.kind === 'and') return given.conditions.some((part) => implies(part, other));
  if (other.kind === 'or') return other.conditions.some((part) => implies(given, part));
  if (!('of' in given)) return false;
  const test = other.kind === 'not' ? other.condition : other;
  if (!('of' in test) || keyOf(test.of) !== keyOf(given.of)) return false;
  if (test === other) return narrows(given, test);
  const isNullTest = test.kind === 'in' && test.values.every((value) => value === null);
  return isNullTest && !valueTest(given)(null);
}

/** The parts of some conditions that must all hold. */
export function conjunctsOf(conditions: readonly Condition[]): Condition[] {
  return conditions.flatMap((each) => (each.kind === 'and' ? conjunctsOf(each.conditions) : each));
}

function narrows(given: Test, other: Test): boolean {
  // Only numbers and times are compared, since a database may order text in its own way.
  if (other.kind !== 'compare' || typeof other.value !== 'number') return false;
  if (given.kind === 'in') return given.values.every(valueTest(other));
  if (given.kind !== 'compare' || given.comparison[0] !== other.comparison[0]) return false;
  const isSameBound = comparatorOf(given.of.type)(given.value, other.value) === 0;
  return valueTest(other)(given.value) || (isSameBound && given.comparison === other.comparison);
}
