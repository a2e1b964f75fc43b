import { comparatorOf, type Comparison } from '../language/value/compare';
import type { Value } from '../language/value/value';
import type { Condition, Test } from './expression';
import { likeMatcher } from './like';

/** For each operator, whether it holds given a comparator's result. */
export const COMPARISON_TESTS: Record<Comparison | '<>', (order: number) => boolean> = {
  '<>': (order) => order !== 0,
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
  '>': (order) => order > 0,
  '>=': (order) => order >= 0,
};

/** Compiles a test into a function of its expression's value. */
export function valueTest(test: Test): (value: Value) => boolean {
  switch (test.kind) {
    case 'in': {
      const values = new Set(test.values);
      return (value) => values.has(value);
    }
    case 'compare': {
      const compare = comparatorOf(test.of.type);
      const holds = COMPARISON_TESTS[test.comparison];
      return (value) => value !== null && holds(compare(value, test.value));
    }
    case 'like': {
      const matches = likeMatcher(test.pattern, test.ignoreCase);
      return (value) => typeof value === 'string' && matches(value);
    }
  }
}

/** Compiles a condition, given how to compile each of its tests. */
export function predicate<Subject>(
  condition: Condition,
  compile: (test: Test) => (subject: Subject) => boolean,
): (subject: Subject) => boolean {
  if ('of' in condition) return compile(condition);
  if (condition.kind === 'not') {
    const holds = predicate(condition.condition, compile);
    return (subject) => !holds(subject);
  }
  const parts = condition.conditions.map((part) => predicate(part, compile));
  return condition.kind === 'and'
    ? (subject) => parts.every((holds) => holds(subject))
    : (subject) => parts.some((holds) => holds(subject));
}
