import { cellText } from '../column/raw-column';
import {
  distinctInterpretations,
  MISSING,
  type ColumnCells,
  type Interpretation,
} from './interpretation';
import { parseNumber, type ParsedNumber } from './parse-number';

/** A 64-bit float preserves any decimal of up to this many digits. */
const EXACT_DIGITS = 15;
const IP_ADDRESS = /^[12]?\d?\d(\.[12]\d\d){3}$/;

/**
 * Interprets a column as numbers. There may be no interpretation, one, or one for each decimal
 * mark.
 */
export async function inferNumbers(cells: ColumnCells): Promise<Interpretation[]> {
  const { decimal, type } = cells.options;
  if (!decimal && !type && isIpAddressColumn(cells)) return [];
  const interpretations: Interpretation[] = [];
  for (const mark of decimal ? [decimal] : (['.', ','] as const)) {
    const stats = new NumberStats();
    let dependsOnMark = false;
    const values = await cells.parse((text, cell) => {
      const isText = typeof cell === 'string';
      const number = parseNumber(text, isText ? mark : '.');
      if (!number) return undefined;
      dependsOnMark ||= isText && /[.,]/.test(text);
      if (type === 'integer') return integerOf(number);
      return (type || !number.isCode) && stats.add(number, text) ? number.value : undefined;
    });
    if (!values) continue;
    const column = type === 'integer' ? { type } : stats.column(type === 'number');
    if (column.type === 'number' && stats.hasBigIntegers && !type && !stats.isScientific) continue;
    const exact = column.type === 'integer' || !stats.hasBigIntegers;
    const interpretation = {
      column,
      values: exact ? values : values.map((value) => value && Number(value)),
    };
    if (!dependsOnMark) return [interpretation];
    interpretations.push({ ...interpretation, assumes: mark });
  }
  return distinctInterpretations(interpretations);
}

/** 192.168.100.200 is also 192 billion in German notation, but seldom is every row of that form. */
function isIpAddressColumn({ raw }: ColumnCells): boolean {
  const sample = raw.cells.slice(0, 1000).map((cell) => cellText(cell).trim());
  return (
    sample.every((text) => text === '' || IP_ADDRESS.test(text) || MISSING.test(text)) &&
    sample.some((text) => IP_ADDRESS.test(text))
  );
}

function integerOf({ value }: ParsedNumber): number | string | undefined {
  return typeof value === 'string' || Number.isSafeInteger(value) ? value : undefined;
}

/** Statistics on a column's numbers, which decide its type, scale and format. */
class NumberStats {
  hasBigIntegers = false;
  isScientific = false;
  #scale = 0;
  #largest = 0;
  #unit = '';
  #hasUnitless = false;

  /** Records a number. Returns false if its unit conflicts: euros with dollars, or 5 with 5%. */
  add({ value, scale, unit }: ParsedNumber, text: string): boolean {
    this.hasBigIntegers ||= typeof value === 'string';
    this.isScientific ||= scale === undefined;
    this.#scale = Math.max(this.#scale, scale ?? 0);
    this.#largest = Math.max(this.#largest, Math.abs(Number(value)));
    this.#hasUnitless ||= unit === '' && text !== '0';
    this.#unit ||= unit;
    return (unit === '' || unit === this.#unit) && !(this.#unit === '%' && this.#hasUnitless);
  }

  column(isFloat: boolean): Interpretation['column'] {
    const scale = this.#scale;
    if (scale === 0 && !this.isScientific && !isFloat) return { type: 'integer' };
    const isDecimal =
      scale > 0 &&
      scale <= EXACT_DIGITS &&
      !this.isScientific &&
      this.#largest < 10 ** (EXACT_DIGITS - scale);
    const maximumFractionDigits = isDecimal ? Math.max(scale - 2, 0) : 2;
    return {
      type: 'number',
      ...(isDecimal && { scale }),
      ...(this.#unit === '%' && { format: { style: 'percent', maximumFractionDigits } }),
    };
  }
}
