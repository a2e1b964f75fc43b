import { ImkitError } from '@imkit/engine';

/** The functions of a test runner in the style of Jest, such as Vitest. It must have `it.each`. */
export interface TestRunner {
  readonly describe: (name: string, declare: () => void) => unknown;
  readonly it: (name: string, test: () => Promise<void>) => unknown;
  readonly expect: (value: never) => unknown;
  readonly afterEach: (cleanUp: () => Promise<void>) => unknown;
}

type Declare<Case extends readonly unknown[]> = (
  name: string,
  test: (...values: Case) => Promise<void>,
) => void;

/** All of `it` and `expect` that a topic may use, since Vitest and Jest agree on it. */
interface It extends Declare<[]> {
  each<Case extends unknown[] | [unknown]>(cases: readonly Case[]): Declare<Case>;
  each<Case extends readonly unknown[]>(cases: readonly Case[]): Declare<Case>;
  each<Case>(cases: readonly Case[]): Declare<[Case]>;
}

type Matcher =
  'toBe' | 'toBeGreaterThan' | 'toContainEqual' | 'toEqual' | 'toMatchObject' | 'toThrow';
type Matchers<Outcome> = Record<Matcher, (expected?: unknown) => Outcome>;

interface Expect {
  (value: unknown): Matchers<void> & { not: Matchers<void>; rejects: Matchers<Promise<void>> };
  closeTo(value: number, digits?: number): unknown;
  stringMatching(pattern: RegExp | string): unknown;
}

const NEEDED = ['describe', 'it', 'expect', 'afterEach'] as const;

/** The runner's own, once `adopt` has been called. Topics thus depend on no runner. */
export let it: It;
export let expect: Expect;

/** Has the topics declare their tests with a runner. */
export function adopt(runner: TestRunner | undefined): void {
  if (!runner || NEEDED.some((name) => typeof runner[name] !== 'function')) {
    const message =
      'describeProvider needs { describe, it, expect, afterEach } of your test runner as its third argument.';
    throw new ImkitError('INVALID_OPTION', message);
  }
  it = runner.it as It;
  expect = runner.expect as Expect;
}
