import { instantOf, quote, timeText, type FieldType, type ParsedTime } from '@imkit/engine';
import { VALUES_AT_ONCE } from '../column/encode-column';
import type { DateOrder } from '../options';
import { DAY, EXCEL_DAY_ZERO, parseDate } from './parse-date';
import { distinctReadings, type ColumnCells, type Reading } from './reading';

const NEEDS_ORDER = /^(\p{L}+\.?,? )?\d\d?[-/.] ?\d/u;
const COMPACT = /^(\d{4})(\d\d)(\d\d)$/;
const SERIAL = /^\d{5}(\.\d+)?$/;

/** The ways to read a column as times: none, one, or one for each order that fits. */
export async function readTimes(cells: ColumnCells): Promise<Reading[]> {
  const { dateOrder, type } = cells.options;
  const readings: Reading[] = [];
  for (const order of dateOrder ? [dateOrder] : (['DMY', 'MDY', 'YMD'] satisfies DateOrder[])) {
    let dependsOnOrder = false;
    const times = await cells.parse((text) => {
      dependsOnOrder ||= NEEDS_ORDER.test(text);
      // A short year comes first only in the manner of ISO, with hyphens.
      if (order === 'YMD' && !dateOrder && readings.length > 0 && !/^\d+-/.test(text)) return;
      const time = parseDate(type ? fromDigits(text) : text, order);
      return type === 'datetime' && time?.type === 'timestamp' ? undefined : time;
    });
    const reading = times && (await readingOf(times, cells));
    if (!dependsOnOrder) return reading ? [reading] : [];
    if (reading) readings.push({ ...reading, assumes: order });
  }
  return distinctReadings(readings);
}

/** Spells out the numbers that are dates only if an option says so: 20240315, and Excel's 45366. */
function fromDigits(text: string): string {
  if (!SERIAL.test(text)) return text.replace(COMPACT, '$1-$2-$3');
  return timeText(EXCEL_DAY_ZERO + Math.round(Number(text) * 86_400) * 1000, 'datetime');
}

async function readingOf(times: (ParsedTime | null)[], cells: ColumnCells): Promise<Reading> {
  const has = (type: FieldType): boolean => times.some((time) => time?.type === type);
  const hasZone = has('timestamp');
  const { timeZone, type = hasZone ? 'timestamp' : has('datetime') ? 'datetime' : 'date' } =
    cells.options;
  const zoneless = times.findIndex((time) => time && time.type !== 'timestamp');
  if (type === 'timestamp' && hasZone && zoneless >= 0 && !timeZone) throw askZone(zoneless, cells);

  const valueOf = (time: ParsedTime): number => {
    if (type === 'timestamp') return instantOf(time, timeZone ?? 'UTC');
    return type === 'date' ? Math.floor(time.time / DAY) * DAY : time.time;
  };
  const values: (number | null)[] = [];
  await cells.job.slices(times.length, VALUES_AT_ONCE, (from, to) => {
    for (const time of times.slice(from, to)) values.push(time && valueOf(time));
  });
  return { column: { type }, values };
}

function askZone(code: number, cells: ColumnCells): Error {
  const place = cells.placeOf(code);
  const zones = new Set(['UTC', new Intl.DateTimeFormat().resolvedOptions().timeZone]);
  const text = cells.text(code);
  const problem = `${quote(text)} on line ${place.line} has no offset, though other times in the column ${quote(place.column)} do.`;
  const choices = [...zones].map((value) => ({ value, label: `${text} is in ${value}` }));
  return cells.job.ambiguity(problem, { ...place, option: 'timeZone', choices });
}
