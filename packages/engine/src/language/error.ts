import { closest, distance } from 'fastest-levenshtein';

/** The values of `ImkitError.code`. They are stable across releases. */
export type ErrorCode =
  | 'UNKNOWN_SOURCE'
  | 'UNKNOWN_TABLE'
  | 'UNKNOWN_FIELD'
  | 'UNKNOWN_OPERATION'
  | 'INVALID_VALUE'
  | 'INVALID_FILTER'
  | 'INVALID_GROUP'
  | 'INVALID_MEASURE'
  | 'FUNCTION_FAILED'
  | 'INVALID_QUERY'
  | 'INVALID_SOURCE'
  | 'INVALID_OPTION'
  | 'INVALID_VISUAL'
  | 'INVALID_SHAPE'
  | 'INVALID_RULE'
  | 'INVALID_RESTRICTION'
  | 'INVALID_DRILL'
  | 'INVALID_FILE'
  | 'INVALID_ROW'
  | 'AMBIGUOUS_FILE'
  | 'FILE_TOO_LARGE'
  | 'UNKNOWN_VISUAL'
  | 'DUPLICATE_VISUAL'
  | 'MISSING_IM_PROVIDER'
  | 'UNKNOWN_STORE'
  | 'UNKNOWN_BRANCH'
  | 'INVALID_SCHEMA'
  | 'INVALID_BRANCH'
  | 'SCHEMA_MISMATCH'
  | 'DUPLICATE_KEY'
  | 'CLOSED'
  | 'INVALID_REQUEST'
  | 'UNAUTHORIZED'
  | 'LIMIT_EXCEEDED'
  | 'TIMEOUT'
  | 'BUSY'
  | 'UNSUPPORTED'
  | 'MISSING_DRIVER'
  | 'PROVIDER_FAILED'
  | 'UNREACHABLE';

/** An error whose message names the cause and the fix, and whose `code` is safe to match on. */
export class ImkitError extends Error {
  override readonly name = 'ImkitError';
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

/** Formats any value for an error message, truncated to 80 characters. */
export function quote(value: unknown): string {
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'number' || typeof value === 'bigint') return String(value);
  if (value === undefined || typeof value === 'symbol') return typeof value;
  try {
    // Every query quotes names in case of an error, so strings skip the slow replacer.
    const text =
      typeof value === 'string'
        ? JSON.stringify(value)
        : JSON.stringify(value, (_, part: unknown) =>
            typeof part === 'bigint' ? String(part) : part,
          );
    return text.length > 80 ? `${text.slice(0, 79)}…` : text;
  } catch {
    // A circular object, such as a DOM event, cannot be serialized.
    return 'an object';
  }
}

/** A suggestion to append to an error about an unknown name: ` Did you mean "origin"?` */
export function didYouMean(name: unknown, known: Iterable<string>): string {
  const byLowerCase = new Map([...known].map((each) => [each.toLowerCase(), each]));
  if (byLowerCase.size === 0) return '';
  // A client chooses the name, and the search takes time in proportion to its length.
  const nearest = closest(String(name).slice(0, 256).toLowerCase(), [...byLowerCase.keys()]);
  return ` Did you mean ${quote(byLowerCase.get(nearest))}?`;
}

/** Whether a name is a slip away from another. Names that differ only in a number are a series. */
export function isMisspelling(name: string, other: string): boolean {
  if (name.replace(/\d+/g, '') === other.replace(/\d+/g, '')) return false;
  return distance(name.toLowerCase(), other.toLowerCase()) <= (name.length > 4 ? 2 : 1);
}

/** Throws on a key that is not in `known`, since a misspelt option would otherwise be ignored. */
export function checkKeys(
  options: object,
  known: readonly string[],
  code: ErrorCode,
  where: string,
): void {
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown === undefined) return;
  const hint = didYouMean(unknown, known);
  throw new ImkitError(code, `Unknown option ${quote(unknown)} in ${where}.${hint}`);
}
