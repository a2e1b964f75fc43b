import { EPOCH_RANGE, timeFormat, type ToDateExpression } from '@imkit/engine';
import { cast, type CompileContext } from './context';
import { literal } from './literal';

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
  const pieces = parsedFormat.pieces.map((piece) =>
    typeof piece === 'string'
      ? literal(piece, 'string', context)
      : dialect.substring(text, piece.start + 1, piece.length),
  );
  const isValid = dialect.matches(text, literal(parsedFormat.pattern, 'string', context));
  const time = `CASE WHEN ${isValid} THEN ${dialect.timeOrNull(pieces.join(' || '))} END`;
  return cast(time, dialect.types[parsedFormat.type]);
}
