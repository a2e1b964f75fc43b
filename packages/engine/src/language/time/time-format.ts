import { ImkitError, quote } from '../error';
import type { Value } from '../value/value';
import { parseTime } from './parse-time';
import { TIME_TOKENS, type TimeToken } from './time-tokens';

/** A count since 1970. In milliseconds it is `floor(count * multiplier / divisor)`. */
export interface EpochFormat {
  readonly type: 'timestamp';
  readonly multiplier: number;
  readonly divisor: number;
}

/** Text in a pattern, and how to rearrange it into `yyyy-MM-dd HH:mm:ss.SSS`. */
export interface TextFormat {
  readonly type: 'date' | 'datetime';
  /** A regular expression that the whole text must match, in syntax that every database shares. */
  readonly pattern: string;
  /** Literal text, and pieces of the input. */
  readonly pieces: readonly (string | TextPiece)[];
}

/** A part of a time in the input text. */
export interface TextPiece {
  /** The group of the pattern that captures it, counted from 1. */
  readonly group: number;
  /** Its zero-based character position, if that and its length are the same in every input. */
  readonly start: number | undefined;
  /** The number of digits to pad it to. */
  readonly length: number;
  /** For a name: the names in lowercase. It stands for its position in them, counted from 1. */
  readonly names?: readonly string[] | undefined;
  /** For an hour from 1 to 12: the group that captures AM or PM. */
  readonly periodGroup?: number | undefined;
}

/** The first and last milliseconds of the years 1 to 9999, outside which a count reads as null. */
export const EPOCH_RANGE = [-62_135_596_800_000, 253_402_300_799_999] as const;

const EPOCHS = new Map([
  ['SECONDS', { multiplier: 1000, divisor: 1 }],
  ['MILLISECONDS', { multiplier: 1, divisor: 1 }],
  ['MICROSECONDS', { multiplier: 1, divisor: 1000 }],
]);

/** In ISO order: what comes before each part of a time, and its value when absent. */
const PARTS = [
  { part: 'year', before: '', absent: '0000' },
  { part: 'month', before: '-', absent: '01' },
  { part: 'day', before: '-', absent: '01' },
  { part: 'hour', before: ' ', absent: '00' },
  { part: 'minute', before: ':', absent: '00' },
  { part: 'second', before: ':', absent: '00' },
  { part: 'millisecond', before: '.', absent: '000' },
] as const;

/** Parses a `toDate` format. The syntax is the same on every provider. */
export function timeFormat(format: string): EpochFormat | TextFormat {
  const epoch = EPOCHS.get(format);
  if (epoch) return { type: 'timestamp', ...epoch };
  const found = new Map<TimeToken['part'], TimeToken & Pick<TextPiece, 'group' | 'start'>>();
  let pattern = '';
  let position: number | undefined = 0;
  for (const text of format.match(/([a-zA-Z])\1*|./gsu) ?? []) {
    const token = TIME_TOKENS.get(text);
    if (token ? found.has(token.part) : /^(?![TZ]$)[a-zA-Z]/.test(text))
      refuse(format, quote(text));
    const width = token ? token.width : 1;
    const start: number | undefined = width === undefined ? undefined : position;
    if (token) found.set(token.part, { ...token, group: found.size + 1, start });
    pattern += token ? `(${token.pattern})` : text.replace(/[\\^$.*+?()[\]{}|]/, '\\$&');
    position = start === undefined ? undefined : start + width!;
  }
  if (!found.has('year')) refuse(format, 'no year');
  if (format.includes('h') !== found.has('period')) refuse(format, 'only one of "h" and "a"');
  if (hasAmbiguousDigits(format))
    refuse(format, 'two numbers of one or two digits with nothing between them');
  const pieces = PARTS.flatMap(({ part, before, absent }): (string | TextPiece)[] => {
    const token = found.get(part);
    if (!token) return [before, absent];
    const { group, start, names } = token;
    const periodGroup = part === 'hour' ? found.get('period')?.group : undefined;
    return [
      before,
      { group, start: names ? undefined : start, length: absent.length, names, periodGroup },
    ];
  });
  const hasClock = PARTS.slice(3).some(({ part }) => found.has(part));
  return { type: hasClock ? 'datetime' : 'date', pattern: `^${pattern}$`, pieces };
}

/** Whether a run of digits could be split in two ways, as `112` can under `Md`. */
function hasAmbiguousDigits(format: string): boolean {
  return format.split(/M{3,}|[^yMdHhmsS0-9]/).some((run) => {
    const tokens = run.match(/([a-zA-Z])\1*/g) ?? [];
    return tokens.filter((token) => token.length === 1).length > 1;
  });
}

function refuse(format: string, problem: string): never {
  const message = `The time format ${quote(format)} has ${problem}. Write it with yyyy and any of M, MM, MMM, MMMM, d, dd, H, HH, h or hh with a, m, mm, s, ss and SSS, or give SECONDS, MILLISECONDS or MICROSECONDS.`;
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
    const match = pattern.exec(String(value));
    if (!match) return null;
    const pieces = format.pieces.map((piece) =>
      typeof piece === 'string'
        ? piece
        : String(numberOf(piece, match)).padStart(piece.length, '0'),
    );
    return parseTime(pieces.join(''))?.time ?? null;
  };
}

function numberOf({ group, names, periodGroup }: TextPiece, match: RegExpExecArray): number {
  const text = match[group]!;
  if (names) return names.indexOf(text.toLowerCase()) + 1;
  if (periodGroup === undefined) return Number(text);
  return (Number(text) % 12) + (match[periodGroup]!.toLowerCase() === 'pm' ? 12 : 0);
}
