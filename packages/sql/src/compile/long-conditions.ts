import type { Condition } from '@imkit/engine';
import type { Dialect } from '../dialect';

/** The most tests that an optimizer is shown in one AND or OR. */
const MAX_TESTS = 64;

/**
 * Joins the SQL of some conditions. If they hold many tests, a dialect with `isolate` gets them in
 * runs that its optimizer takes one at a time.
 */
export function joinInRuns(
  conditions: readonly Condition[],
  parts: readonly string[],
  join: (parts: readonly string[]) => string,
  { isolate }: Dialect,
): string {
  if (!isolate) return join(parts);
  const runs: string[][] = [[]];
  let tests = 0;
  for (const [i, condition] of conditions.entries()) {
    const size = visibleTests(condition);
    if (tests > 0 && tests + size > MAX_TESTS) {
      runs.push([]);
      tests = 0;
    }
    runs.at(-1)!.push(parts[i]!);
    tests += size;
  }
  return join(runs.length > 1 ? runs.map((run) => isolate(join(run))) : parts);
}

/** About how many tests the optimizer sees in a condition, where an isolated run counts as one. */
function visibleTests(condition: Condition): number {
  if (!('conditions' in condition)) return 1;
  const tests = condition.conditions.reduce((sum, part) => sum + visibleTests(part), 0);
  return tests > MAX_TESTS ? Math.ceil(tests / MAX_TESTS) : tests;
}
