import { checkKeys, ImkitError } from '@imkit/engine';

type Rule = readonly [isMet: (value: unknown) => boolean, wanted: string];

/** The rule of each option. One that has none is checked elsewhere. */
export type Rules<Options> = Readonly<Record<keyof Options, Rule | undefined>>;

export const isText = (value: unknown): boolean => typeof value === 'string' && value.trim() !== '';
export const isFunction = (value: unknown): boolean => typeof value === 'function';

/** Whether a value is an object, and not null. */
export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** Whether `for await` can read a value, which is not text. */
export function isIterable(value: unknown): boolean {
  return isObject(value) && (Symbol.asyncIterator in value || Symbol.iterator in value);
}

export const SIZE: Rule = [
  (value) => Number.isInteger(value) && Number(value) > 0 && Number(value) < 2 ** 31,
  'a whole number above 0',
];
export const NAMES: Rule = [
  (value) => Array.isArray(value) && value.every(isText),
  'an array of names',
];

/** Refuses unknown options, and those that break their rule. It quotes no value. */
export function checkOptions(
  options: unknown,
  rules: Rules<Record<string, unknown>>,
  where: string,
): void {
  if (!isObject(options)) refuse(`The options of ${where} must be an object.`);
  checkKeys(options, Object.keys(rules), 'INVALID_OPTION', where);
  for (const [option, value] of Object.entries(options)) {
    const [isMet, wanted] = rules[option] ?? [];
    if (value !== undefined && isMet?.(value) === false) {
      refuse(`The option ${option} of ${where} must be ${wanted}.`);
    }
  }
}

export function refuse(message: string): never {
  throw new ImkitError('INVALID_OPTION', message);
}
