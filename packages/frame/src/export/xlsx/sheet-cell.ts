import { calendarOf, isNumeric, isTime, toWallClock } from '@imkit/engine';
import type { Locale, ResultColumn, Value } from '@imkit/engine';
import { hasColumn, type ExportCell } from '../format';
import { numberFormatOf, timeFormatOf } from './number-format';

/** A cell as Excel stores it. A time is a number of days. */
export interface SheetCell {
  readonly value: Value;
  /** Excel's format code. */
  readonly format: string;
}

const DAY_MS = 86_400_000;
/** Excel's number for 1 January 1970. */
const UNIX_EPOCH = 25_569;
/** Excel counts days correctly from 1 March 1900, and up to the year 9999. */
const FIRST_DAY = 61;
const END_DAY = 2_958_466;
/** Excel keeps 15 digits, and would change the rest of a longer integer to zeros. */
const SMALLEST_INEXACT = 1e15;

/** Returns a function that converts the cells of one export. */
export function createCellConverter(locale: Locale): (cell: ExportCell) => SheetCell {
  const converters = new WeakMap<ResultColumn, (value: Value) => SheetCell>();
  return (cell) => {
    if (!hasColumn(cell)) return plainCell(cell);
    const { column, value } = cell;
    if (!converters.has(column)) converters.set(column, converterOf(column, locale));
    return value === null ? plainCell(null) : converters.get(column)!(value);
  };
}

function converterOf(column: ResultColumn, locale: Locale): (value: Value) => SheetCell {
  const { type } = column;
  if (isTime(type)) return timeConverter(column, locale);
  if (!isNumeric(type)) return plainCell;
  const formatOf = numberFormatOf(column, locale);
  return (value) => {
    if (typeof value !== 'number') return plainCell(value);
    const isTooLong = Math.abs(value) >= SMALLEST_INEXACT && Number.isSafeInteger(value);
    return isTooLong ? plainCell(String(value)) : { value, format: formatOf(value) };
  };
}

/** Excel has no zones, so an instant becomes the time on the engine's clock. */
function timeConverter(column: ResultColumn, locale: Locale): (value: Value) => SheetCell {
  const { timeZone } = calendarOf(column.type, locale.calendar);
  const format = timeFormatOf(column, locale);
  return (value) => {
    const local = toWallClock(Date.parse(String(value)), timeZone);
    const days = local / DAY_MS + UNIX_EPOCH;
    if (days >= FIRST_DAY && days < END_DAY) return { value: days, format };
    const [day, time] = new Date(local).toISOString().split(/[T.]/);
    return plainCell(column.type === 'date' ? `${day}` : `${day} ${time}`);
  };
}

/** Text gets Excel's text format, so that it also stays text when the cell is edited. */
function plainCell(value: Value): SheetCell {
  if (Array.isArray(value)) return plainCell(JSON.stringify(value));
  return { value, format: typeof value === 'string' ? '@' : 'General' };
}
