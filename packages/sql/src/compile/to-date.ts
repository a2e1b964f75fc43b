import { EPOCH_RANGE, timeFormat, type ToDateExpression } from '@imkit/engine';
import { cast, type Context } from './context';
import { literal } from './literal';

/** The time that a value spells in a format, or null. No value makes the statement fail. */
export function readTime(
  value: string,
  { of, format }: ToDateExpression,
  context: Context,
): string {
  const { dialect } = context;
  const recipe = timeFormat(format);
  if (recipe.type === 'timestamp') {
    const count = cast(value, dialect.types.number);
    const { multiplier, divisor } = recipe;
    const scaled =
      divisor === 1
        ? dialect.operate(count, '*', String(multiplier))
        : dialect.operate(count, '/', String(divisor / multiplier));
    const time = `floor(${scaled})`;
    const fits = `${time} BETWEEN ${EPOCH_RANGE.join(' AND ')}`;
    // ClickHouse would cast an infinity even where a CASE has made it null.
    const misfit = EPOCH_RANGE[1] + 1;
    const whole = cast(`CASE WHEN ${fits} THEN ${time} ELSE ${misfit} END`, dialect.types.bigint);
    return dialect.timeOfEpoch(`nullIf(${whole}, ${misfit})`);
  }
  const text = of.type === 'string' ? value : cast(value, dialect.types.string);
  const pieces = recipe.pieces.map((piece) =>
    typeof piece === 'string'
      ? literal(piece, 'string', context)
      : dialect.substring(text, piece.start + 1, piece.length),
  );
  const fits = dialect.matches(text, literal(recipe.pattern, 'string', context));
  const time = `CASE WHEN ${fits} THEN ${dialect.timeOrNull(pieces.join(' || '))} END`;
  return cast(time, dialect.types[recipe.type]);
}
