import { EPOCH_RANGE, timeFormat, type TextPiece, type ToDateExpression } from '@imkit/engine';
import { cast, type CompileContext } from './context';
import { literal } from './literal';

/** Each hour of the day, after its text on a 12-hour clock: `12am` is 0. */
const CLOCK_HOURS = Array.from(
  { length: 24 },
  (_, hour) => [twoDigits(hour % 12 || 12) + (hour < 12 ? 'am' : 'pm'), hour] as const,
);

/** SQL that parses a value as a time in a format. An invalid value gives null, never an error. */
export function compileToDate(
  value: string,
  { of, format }: ToDateExpression,
  context: CompileContext,
): string {
  const { dialect } = context;
  const parsedFormat = timeFormat(format);
  if (parsedFormat.type === 'timestamp') {
    const count = cast(value, dialect.types.number);
    const { multiplier, divisor } = parsedFormat;
    const scaled =
      divisor === 1
        ? dialect.operate(count, '*', String(multiplier))
        : dialect.operate(count, '/', String(divisor / multiplier));
    const time = `floor(${scaled})`;
    const isValid = `${time} BETWEEN ${EPOCH_RANGE.join(' AND ')}`;
    // ClickHouse would cast an infinity even where CASE gives null, so use a sentinel in its place.
    const sentinel = EPOCH_RANGE[1] + 1;
    const whole = cast(
      `CASE WHEN ${isValid} THEN ${time} ELSE ${sentinel} END`,
      dialect.types.bigint,
    );
    return dialect.timeOfEpoch(`nullIf(${whole}, ${sentinel})`);
  }
  const text = of.type === 'string' ? value : cast(value, dialect.types.string);
  const pattern = literal(parsedFormat.pattern, 'string', context);
  const pieces = parsedFormat.pieces.map((piece) =>
    typeof piece === 'string'
      ? literal(piece, 'string', context)
      : digitsOf(piece, text, pattern, context),
  );
  const isValid = dialect.matches(text, pattern);
  const time = `CASE WHEN ${isValid} THEN ${dialect.timeOrNull(concat(pieces, context))} END`;
  return cast(time, dialect.types[parsedFormat.type]);
}

/** The digits of a part of a time, in text that matches the pattern. */
function digitsOf(
  { group, start, length, names, periodGroup }: TextPiece,
  text: string,
  pattern: string,
  context: CompileContext,
): string {
  const { dialect } = context;
  const captured = (position: number): string => dialect.capture(text, pattern, position);
  const translate = (key: string, pairs: readonly (readonly [string, number])[]): string => {
    const cases = pairs.map(
      ([from, to]) => `WHEN ${literal(from, 'string', context)} THEN '${twoDigits(to)}'`,
    );
    return `CASE lower(${key}) ${cases.join(' ')} ELSE '' END`;
  };
  if (names)
    return translate(
      captured(group),
      names.map((name, i) => [name, i + 1]),
    );
  const digits =
    start === undefined
      ? `right(${concat(["'0'", captured(group)], context)}, ${length})`
      : dialect.substring(text, start + 1, length);
  return periodGroup === undefined
    ? digits
    : translate(concat([digits, captured(periodGroup)], context), CLOCK_HOURS);
}

function concat(texts: readonly string[], { dialect }: CompileContext): string {
  return dialect.concat?.(texts) ?? texts.join(' || ');
}

function twoDigits(number: number): string {
  return String(number).padStart(2, '0');
}
