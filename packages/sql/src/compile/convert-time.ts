import type { FieldType } from '@imkit/engine';
import type { CompileContext } from './context';
import { literal } from './literal';
import { wallClock, zoneLiteral } from './time-bucket';

const DAY_SECONDS = 86_400;

/** Matches the end of ISO text that is an instant, and not a local time. */
const UTC_OFFSET = ':[0-9][0-9]([.][0-9]+)? ?(Z|[+-][0-9])';

/**
 * Converts a value to a time type, with instants and local times converted in a zone. A number is
 * an instant, and so is text that has a UTC offset.
 */
export function convertTime(
  value: string,
  from: FieldType,
  to: FieldType,
  timeZone: string,
  context: CompileContext,
): string {
  const { dialect } = context;
  const time = dialect.convert(value, from, 'timestamp');
  // Each is compiled only if it is used, since it may bind a parameter.
  const ofInstant = (): string =>
    to === 'timestamp' ? time : dialect.convert(wallClock(time, timeZone, context), 'datetime', to);
  const ofLocalTime = (): string =>
    to === 'timestamp' ? firstInstant(time, timeZone, context) : dialect.convert(value, from, to);
  if (from === 'date' || from === 'datetime') return ofLocalTime();
  if (from !== 'string') return ofInstant();
  const isInstant = dialect.matches(
    dialect.binaryCollation(value),
    literal(UTC_OFFSET, 'string', context),
  );
  return `CASE WHEN ${isInstant} THEN ${ofInstant()} ELSE ${ofLocalTime()} END`;
}

/**
 * The instant of a local time. As in filters, a repeated time takes its first occurrence. Databases
 * take the second, so the offset of the day before is tried first.
 */
function firstInstant(localTime: string, timeZone: string, context: CompileContext): string {
  const { dialect } = context;
  const zone = zoneLiteral(timeZone, context);
  const instantOf = (time: string): string =>
    dialect.timeOfInstant(dialect.instantOfWallClock(time, zone, timeZone));
  const dayBefore = instantOf(dialect.addSeconds(localTime, -DAY_SECONDS));
  const early = dialect.addSeconds(dayBefore, DAY_SECONDS);
  const fits = `${wallClock(early, timeZone, context)} = ${localTime}`;
  return `CASE WHEN ${fits} THEN ${early} ELSE ${instantOf(localTime)} END`;
}
