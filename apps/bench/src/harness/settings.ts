import assert from 'node:assert/strict';

/** Reads a positive integer from an environment variable. */
export function sizeSetting(name: string, defaultValue: number, most = Infinity): number {
  const size = Number(process.env[name] ?? defaultValue);
  assert.ok(Number.isInteger(size) && size > 0, `${name} must be a whole number above 0.`);
  assert.ok(size <= most, `${name} must be at most ${most}.`);
  return size;
}

/** Reads a comma-separated subset of `all` from an environment variable. */
export function listSetting<Choice extends string>(
  name: string,
  all: readonly Choice[],
  defaults: readonly NoInfer<Choice>[] = all,
): Choice[] {
  const listed = process.env[name]?.split(',') ?? defaults;
  const chosen = all.filter((choice) => listed.includes(choice));
  assert.equal(chosen.length, listed.length, `${name} must list some of: ${all.join(', ')}.`);
  return chosen;
}
