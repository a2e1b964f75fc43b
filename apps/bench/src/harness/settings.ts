import assert from 'node:assert/strict';

/** Reads a positive integer from an environment variable. */
export function sizeSetting(name: string, defaultValue: number): number {
  const size = Number(process.env[name] ?? defaultValue);
  assert.ok(Number.isInteger(size) && size > 0, `${name} must be a whole number above 0.`);
  return size;
}

/**
 * Reads a comma-separated subset of `all` from an environment variable. The default is all of them.
 */
export function listSetting<Choice extends string>(name: string, all: readonly Choice[]): Choice[] {
  const listed = process.env[name]?.split(',') ?? all;
  const chosen = all.filter((choice) => listed.includes(choice));
  assert.equal(chosen.length, listed.length, `${name} must list some of: ${all.join(', ')}.`);
  return chosen;
}
