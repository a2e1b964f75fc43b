/** A run of letters in a `toDate` format. */
export interface TimeToken {
  readonly part: 'year' | 'month' | 'day' | 'hour' | 'minute' | 'second' | 'millisecond' | 'period';
  /** A regular expression with no groups, in syntax that every database shares. */
  readonly pattern: string;
  /** The number of characters that it matches, unless that varies. */
  readonly width?: number;
  readonly names?: readonly string[];
}

const MONTHS =
  'january february march april may june july august september october november december';

/** A month's English name, or its first letters, in any letter case. */
function monthName(length?: number): TimeToken {
  const names = MONTHS.split(' ').map((name) => name.slice(0, length));
  const pattern = names
    .join('|')
    .replace(/[a-z]/g, (letter) => `[${letter.toUpperCase()}${letter}]`);
  return { part: 'month', pattern, names };
}

/** The tokens by their letters. */
export const TIME_TOKENS: ReadonlyMap<string, TimeToken> = /* @__PURE__ */ new Map<
  string,
  TimeToken
>([
  ['yyyy', { part: 'year', pattern: '[1-9][0-9]{3}', width: 4 }],
  ['M', { part: 'month', pattern: '[01]?[0-9]' }],
  ['MM', { part: 'month', pattern: '[01][0-9]', width: 2 }],
  ['MMM', /* @__PURE__ */ monthName(3)],
  ['MMMM', /* @__PURE__ */ monthName()],
  ['d', { part: 'day', pattern: '[0-3]?[0-9]' }],
  ['dd', { part: 'day', pattern: '[0-3][0-9]', width: 2 }],
  ['H', { part: 'hour', pattern: '[01]?[0-9]|2[0-3]' }],
  ['HH', { part: 'hour', pattern: '[01][0-9]|2[0-3]', width: 2 }],
  ['h', { part: 'hour', pattern: '0?[1-9]|1[0-2]' }],
  ['hh', { part: 'hour', pattern: '0[1-9]|1[0-2]', width: 2 }],
  ['a', { part: 'period', pattern: '[AaPp][Mm]', width: 2 }],
  ['m', { part: 'minute', pattern: '[0-5]?[0-9]' }],
  ['mm', { part: 'minute', pattern: '[0-5][0-9]', width: 2 }],
  ['s', { part: 'second', pattern: '[0-5]?[0-9]' }],
  ['ss', { part: 'second', pattern: '[0-5][0-9]', width: 2 }],
  ['SSS', { part: 'millisecond', pattern: '[0-9]{3}', width: 3 }],
]);
