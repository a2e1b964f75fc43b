import { ImkitError, quote } from '../error';
import type { Value } from '../value/value';
import { parseTime } from './parse-time';

/** A count since 1970. In milliseconds it is `floor(count * multiplier / divisor)`. */
export interface EpochFormat {
  readonly type: 'timestamp';
  readonly multiplier: number;
  readonly divisor: number;
}

/** Text of fixed width, and how to rearrange it into `yyyy-MM-dd HH:mm:ss.SSS`. */
export interface TextFormat {
  readonly type: 'date' | 'datetime';
  /** A regular expression that the whole text must match, in syntax that every database shares. */
  readonly pattern: string;
  /** Literal text, and substrings of the input by zero-based character position. */
  readonly pieces: readonly (string | { readonly start: number; readonly length: number })[];
}

/** The first and last milliseconds of the years 1 to 9999, outside which a count reads as null. */
export const EPOCH_RANGE = [-62_135_596_800_000, 253_402_300_799_999] as const;

const EPOCHS = new Map([
  ['SECONDS', { multiplier: 1000, divisor: 1 }],
  ['MILLISECONDS', { multiplier: 1, divisor: 1 }],
  ['MICROSECONDS', { multiplier: 1, divisor: 1000 }],
]);

/** In ISO order: what comes before each token, what it matches, and its value when absent. */
const TOKENS = [
  { token: 'yyyy', before: '', pattern: '[1-9][0-9]{3}', absent: '' },
  { token: 'MM', before: '-', pattern: '[01][0-9]', absent: '01' },
  { token: 'dd', before: '-', pattern: '[0-3][0-9]', absent: '01' },
  { token: 'HH', before: ' ', pattern: '([01][0-9]|2[0-3])', absent: '00' },
  { token: 'mm', before: ':', pattern: '[0-5][0-9]', absent: '00' },
  { token: 'ss', before: ':', pattern: '[0-5][0-9]', absent: '00' },
  { token: 'SSS', before: '.', pattern: '[0-9]{3}', absent: '000' },
];

/** Parses a `toDate` format. The syntax is the same on every provider. */
export function timeFormat(format: string): EpochFormat | TextFormat {
  const epoch = EPOCHS.get(format);
  if (epoch) return { type: 'timestamp', ...epoch };
  const starts = new Map<string, number>();
  let pattern = '';
  let width = 0;
  for (const part of format.match(/([a-zA-Z])\1*|./gsu) ?? []) {
    const known = TOKENS.find(({ token }) => token === part);
    if (known ? starts.has(part) : /^(?![TZ]$)[a-zA-Z]/.test(part)) refuse(format, quote(part));
    if (known) starts.set(part, width);
    pattern += known?.pattern ?? part.replace(/[\\^$.*+?()[\]{}|]/, '\\$&');
    width += Array.from(part).length;
  }
  if (!starts.has('yyyy')) refuse(format, 'no year');
  const pieces = TOKENS.flatMap(({ token, before, absent }) => {
    const start = starts.get(token);
    return [before, start === undefined ? absent : { start, length: token.length }];
  });
  const hasClock = TOKENS.slice(3).some(({ token }) => starts.has(token));
  return { type: hasClock ? 'datetime' : 'date', pattern: `^${pattern}$`, pieces };
}

function refuse(format: string, problem: string): never {
  const message = `The time format ${quote(format)} has ${problem}. Write it with yyyy and any of MM, dd, HH, mm, ss and SSS, or give SECONDS, MILLISECONDS or MICROSECONDS.`;
  throw new ImkitError('INVALID_SOURCE', message);
}

/**
 * Returns a parser from a value in a format to epoch milliseconds, or null if it does not match.
 */
export function timeReader(written: string): (value: Value) => number | null {
  const format = timeFormat(written);
  if (format.type === 'timestamp') {
    return (value) => {
      const time = Math.floor((Number(value ?? NaN) * format.multiplier) / format.divisor);
      return time >= EPOCH_RANGE[0] && time <= EPOCH_RANGE[1] ? time + 0 : null;
    };
  }
  const pattern = new RegExp(format.pattern, 'u');
  return (value) => {
    if (!pattern.test(String(value))) return null;
    const characters = Array.from(String(value));
    const pieces = format.pieces.map((piece) =>
      typeof piece === 'string'
        ? piece
        : characters.slice(piece.start, piece.start + piece.length).join(''),
    );
    return parseTime(pieces.join(''))?.time ?? null;
  };
}
