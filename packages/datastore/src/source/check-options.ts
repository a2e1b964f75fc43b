import { checkKeys, ImkitError } from '@imkit/engine';

type Validator = readonly [isValid: (value: unknown) => boolean, expected: string];

/** A validator for each option. An option whose entry is undefined is validated elsewhere. */
export type Validators<Options> = Readonly<Record<keyof Options, Validator | undefined>>;

export const isText = (value: unknown): boolean => typeof value === 'string' && value.trim() !== '';
export const isFunction = (value: unknown): boolean => typeof value === 'function';

/** Whether a value is an object, and not null. */
export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** Whether a value is a sync or async iterable, other than a string. */
export function isIterable(value: unknown): boolean {
  return isObject(value) && (Symbol.asyncIterator in value || Symbol.iterator in value);
}

export const SIZE: Validator = [
  (value) => Number.isInteger(value) && Number(value) > 0 && Number(value) < 2 ** 31,
  'a whole number above 0',
];
export const NAMES: Validator = [
  (value) => Array.isArray(value) && value.every(isText),
  'an array of names',
];

/** Throws on unknown or invalid options. Errors never quote a value, which may be a secret. */
export function checkOptions(
  options: unknown,
  validators: Validators<Record<string, unknown>>,
  where: string,
): void {
  if (!isObject(options)) refuse(`The options of ${where} must be an object.`);
  checkKeys(options, Object.keys(validators), 'INVALID_OPTION', where);
  for (const [option, value] of Object.entries(options)) {
    const [isValid, expected] = validators[option] ?? [];
    if (value !== undefined && isValid?.(value) === false) {
      refuse(`The option ${option} of ${where} must be ${expected}.`);
    }
  }
}

export function refuse(message: string): never {
  throw new ImkitError('INVALID_OPTION', message);
}
