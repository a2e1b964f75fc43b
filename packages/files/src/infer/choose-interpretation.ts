import { isTime, quote } from '@imkit/engine';
import { firstDifference, type ColumnCells, type Interpretation } from './interpretation';

const LABELS: Readonly<Record<string, string>> = {
  DMY: 'Day first',
  MDY: 'Month first',
  YMD: 'Year first',
  '.': 'Decimal point',
  ',': 'Decimal comma',
};

/**
 * Picks the interpretation that the file's other columns or a firm convention support. Otherwise it
 * throws an `AmbiguousFileError`.
 */
export function chooseInterpretation(
  interpretations: readonly Interpretation[],
  cells: ColumnCells,
  conventions: ReadonlySet<string>,
  delimiter: string | undefined,
): Interpretation {
  const [first, second] = interpretations;
  if (!second) return first!;
  const supported = interpretations.filter(({ assumes = '' }) => conventions.has(assumes));
  if (supported.length === 1) return supported[0]!;

  const code = firstDifference(first!, second);
  const text = cells.text(code);
  const isDate = isTime(second.column.type);
  const usual = isDate ? usualOrder(text) : usualDecimalMark(text, delimiter);
  const conventional = interpretations.find(({ assumes }) => assumes === usual);
  if (conventional && supported.length === 0) return conventional;

  const display = ({ values }: Interpretation): string =>
    isDate
      ? new Date(Number(values[code])).toLocaleDateString('en-GB', {
          dateStyle: 'long',
          timeZone: 'UTC',
        })
      : String(values[code]);
  const place = cells.placeOf(code);
  const problem = `${quote(text)} on line ${place.line} can be ${interpretations.map(display).join(' or ')}, and no row of the column ${quote(place.column)} decides.`;
  throw cells.context.ambiguityError(problem, {
    ...place,
    option: isDate ? 'dateOrder' : 'decimal',
    choices: interpretations.map((interpretation) => ({
      value: interpretation.assumes!,
      label: `${LABELS[interpretation.assumes!]}: ${text} is ${display(interpretation)}`,
    })),
  });
}

/** Dates written with dots, such as 03.04.2024, put the day first. */
function usualOrder(text: string): string | undefined {
  return /^\d+\./.test(text) ? 'DMY' : undefined;
}

/**
 * The conventional decimal mark, if any. Locales with a decimal comma do not delimit fields with
 * commas.
 */
function usualDecimalMark(text: string, delimiter: string | undefined): string | undefined {
  if (/^[-(]?((US)?\$|£|USD|GBP)/.test(text)) return '.';
  if (text.includes('.'))
    return delimiter === ';' || /\p{Sc}|\p{L}{2}/u.test(text) ? undefined : '.';
  return delimiter === ',' ? '.' : undefined;
}
