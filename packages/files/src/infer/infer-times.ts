import { instantOf, quote, timeText, type FieldType, type ParsedTime } from '@imkit/engine';
import { VALUES_PER_SLICE } from '../column/encode-column';
import type { DateOrder } from '../options';
import { distinctInterpretations, type ColumnCells, type Interpretation } from './interpretation';
import { DAY, EXCEL_DAY_ZERO, parseDate } from './parse-date';

const NEEDS_ORDER = /^(\p{L}+\.?,? )?\d\d?[-/.] ?\d/u;
const COMPACT = /^(\d{4})(\d\d)(\d\d)$/;
const SERIAL = /^\d{5}(\.\d+)?$/;

/**
 * Interprets a column as times. There may be no interpretation, one, or one for each date order
 * that fits.
 */
export async function inferTimes(cells: ColumnCells): Promise<Interpretation[]> {
  const { dateOrder, type } = cells.options;
  const interpretations: Interpretation[] = [];
  for (const order of dateOrder ? [dateOrder] : (['DMY', 'MDY', 'YMD'] satisfies DateOrder[])) {
    let dependsOnOrder = false;
    const times = await cells.parse((text) => {
      dependsOnOrder ||= NEEDS_ORDER.test(text);
      // If another order fits, consider a two-digit year first only with hyphens, as in ISO.
      if (order === 'YMD' && !dateOrder && interpretations.length > 0 && !/^\d+-/.test(text))
        return;
      const time = parseDate(type ? expandNumericDate(text) : text, order);
      return type === 'datetime' && time?.type === 'timestamp' ? undefined : time;
    });
    const interpretation = times && (await toInterpretation(times, cells));
    if (!dependsOnOrder) return interpretation ? [interpretation] : [];
    if (interpretation) interpretations.push({ ...interpretation, assumes: order });
  }
  return distinctInterpretations(interpretations);
}

/**
 * Converts 20240315, or Excel's serial 45366, to ISO text. Such numbers are dates only if the
 * column's `type` option says so.
 */
function expandNumericDate(text: string): string {
  if (!SERIAL.test(text)) return text.replace(COMPACT, '$1-$2-$3');
  return timeText(EXCEL_DAY_ZERO + Math.round(Number(text) * 86_400) * 1000, 'datetime');
}

async function toInterpretation(
  times: (ParsedTime | null)[],
  cells: ColumnCells,
): Promise<Interpretation> {
  const has = (type: FieldType): boolean => times.some((time) => time?.type === type);
  const hasZone = has('timestamp');
  const { timeZone, type = hasZone ? 'timestamp' : has('datetime') ? 'datetime' : 'date' } =
    cells.options;
  const zoneless = times.findIndex((time) => time && time.type !== 'timestamp');
  if (type === 'timestamp' && hasZone && zoneless >= 0 && !timeZone)
    throw timeZoneAmbiguity(zoneless, cells);

  const valueOf = (time: ParsedTime): number => {
    if (type === 'timestamp') return instantOf(time, timeZone ?? 'UTC');
    return type === 'date' ? Math.floor(time.time / DAY) * DAY : time.time;
  };
  const values: (number | null)[] = [];
  await cells.context.forEachSlice(times.length, VALUES_PER_SLICE, (from, to) => {
    for (const time of times.slice(from, to)) values.push(time && valueOf(time));
  });
  return { column: { type }, values };
}

function timeZoneAmbiguity(code: number, cells: ColumnCells): Error {
  const place = cells.placeOf(code);
  const zones = new Set(['UTC', new Intl.DateTimeFormat().resolvedOptions().timeZone]);
  const text = cells.text(code);
  const problem = `${quote(text)} on line ${place.line} has no offset, though other times in the column ${quote(place.column)} do.`;
  const choices = [...zones].map((value) => ({ value, label: `${text} is in ${value}` }));
  return cells.context.ambiguityError(problem, { ...place, option: 'timeZone', choices });
}
