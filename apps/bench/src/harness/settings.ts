import assert from 'node:assert/strict';

/** A size that the environment may change, for a quicker run or a finer one. */
export function sizeSetting(name: string, usual: number): number {
  const size = Number(process.env[name] ?? usual);
  assert.ok(Number.isInteger(size) && size > 0, `${name} must be a whole number above 0.`);
  return size;
}

/** The choices that the environment lists with commas, or else all of them. */
export function listSetting<Choice extends string>(name: string, all: readonly Choice[]): Choice[] {
  const listed = process.env[name]?.split(',') ?? all;
  const chosen = all.filter((choice) => listed.includes(choice));
  assert.equal(chosen.length, listed.length, `${name} must list some of: ${all.join(', ')}.`);
  return chosen;
}
