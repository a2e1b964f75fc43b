import { isTime, quote } from '@imkit/engine';
import { firstDifference, type ColumnCells, type Reading } from './reading';

const MEANINGS: Readonly<Record<string, string>> = {
  DMY: 'Day first',
  MDY: 'Month first',
  YMD: 'Year first',
  '.': 'Decimal point',
  ',': 'Decimal comma',
};

/** Picks the reading that the rest of the file or a firm convention supports, or else asks. */
export function chooseReading(
  readings: readonly Reading[],
  cells: ColumnCells,
  habits: ReadonlySet<string>,
  delimiter: string | undefined,
): Reading {
  const [first, second] = readings;
  if (!second) return first!;
  const supported = readings.filter(({ assumes = '' }) => habits.has(assumes));
  if (supported.length === 1) return supported[0]!;

  const code = firstDifference(first!, second);
  const text = cells.text(code);
  const isDate = isTime(second.column.type);
  const usual = isDate ? usualOrder(text) : usualMark(text, delimiter);
  const conventional = readings.find(({ assumes }) => assumes === usual);
  if (conventional && supported.length === 0) return conventional;

  const shown = ({ values }: Reading): string =>
    isDate
      ? new Date(Number(values[code])).toLocaleDateString('en-GB', {
          dateStyle: 'long',
          timeZone: 'UTC',
        })
      : String(values[code]);
  const place = cells.placeOf(code);
  const problem = `${quote(text)} on line ${place.line} can be ${readings.map(shown).join(' or ')}, and no row of the column ${quote(place.column)} decides.`;
  throw cells.job.ambiguity(problem, {
    ...place,
    option: isDate ? 'dateOrder' : 'decimal',
    choices: readings.map((reading) => ({
      value: reading.assumes!,
      label: `${MEANINGS[reading.assumes!]}: ${text} is ${shown(reading)}`,
    })),
  });
}

/** No country writes the month first with points. */
function usualOrder(text: string): string | undefined {
  return /^\d+\./.test(text) ? 'DMY' : undefined;
}

/** Where the decimal mark is a comma, fields are separated by something else. */
function usualMark(text: string, delimiter: string | undefined): string | undefined {
  if (/^[-(]?((US)?\$|£|USD|GBP)/.test(text)) return '.';
  if (text.includes('.'))
    return delimiter === ';' || /\p{Sc}|\p{L}{2}/u.test(text) ? undefined : '.';
  return delimiter === ',' ? '.' : undefined;
}
