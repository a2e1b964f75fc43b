import { ImkitError } from '@imkit/engine';
import type { ExpectStatic, TestAPI } from 'vitest';

/** The functions of a test runner in the style of Jest, such as Vitest. It must have `it.each`. */
export interface Runner {
  readonly describe: (name: string, declare: () => void) => unknown;
  readonly it: (name: string, test: () => Promise<void>) => unknown;
  readonly expect: (value: never) => unknown;
  readonly afterEach: (cleanUp: () => Promise<void>) => unknown;
}

const NEEDED = ['describe', 'it', 'expect', 'afterEach'] as const;

/** The runner's own, once `adopt` has been called. Topics thus depend on no runner. */
export let it: TestAPI;
export let expect: ExpectStatic;

/** Has the topics declare their tests with a runner. */
export function adopt(runner: Runner | undefined): void {
  if (!runner || NEEDED.some((name) => typeof runner[name] !== 'function')) {
    const message =
      'describeProvider needs { describe, it, expect, afterEach } of your test runner as its third argument.';
    throw new ImkitError('INVALID_OPTION', message);
  }
  it = runner.it as TestAPI;
  expect = runner.expect as ExpectStatic;
}
