import { ImkitError } from '@imkit/engine';

/**
 * The functions that the suite needs from Vitest, Jest or a similar runner. `it.each` must exist.
 */
export interface TestRunner {
  readonly describe: (name: string, declare: () => void) => unknown;
  readonly it: (name: string, test: () => Promise<void>) => unknown;
  readonly expect: (value: never) => unknown;
  readonly afterEach: (cleanUp: () => Promise<void>) => unknown;
}

type DeclareTest<Case extends readonly unknown[]> = (
  name: string,
  test: (...values: Case) => Promise<void>,
) => void;

/** The parts of `it` and `expect` that topics may use: those that Vitest and Jest share. */
interface It extends DeclareTest<[]> {
  each<Case extends unknown[] | [unknown]>(cases: readonly Case[]): DeclareTest<Case>;
  each<Case extends readonly unknown[]>(cases: readonly Case[]): DeclareTest<Case>;
  each<Case>(cases: readonly Case[]): DeclareTest<[Case]>;
}

type Matcher =
  'toBe' | 'toBeGreaterThan' | 'toContainEqual' | 'toEqual' | 'toMatchObject' | 'toThrow';
type Matchers<Outcome> = Record<Matcher, (expected?: unknown) => Outcome>;

interface Expect {
  (value: unknown): Matchers<void> & { not: Matchers<void>; rejects: Matchers<Promise<void>> };
  closeTo(value: number, digits?: number): unknown;
  stringMatching(pattern: RegExp | string): unknown;
}

const REQUIRED_FUNCTIONS = ['describe', 'it', 'expect', 'afterEach'] as const;

/** Assigned by `setRunner`. Topics import these, so that they depend on no particular runner. */
export let it: It;
export let expect: Expect;

/** Validates the user's runner, and makes it the one that topics declare their tests with. */
export function setRunner(runner: TestRunner | undefined): void {
  if (!runner || REQUIRED_FUNCTIONS.some((name) => typeof runner[name] !== 'function')) {
    const message =
      'describeProvider needs { describe, it, expect, afterEach } of your test runner as its third argument.';
    throw new ImkitError('INVALID_OPTION', message);
  }
  it = runner.it as It;
  expect = runner.expect as Expect;
}
