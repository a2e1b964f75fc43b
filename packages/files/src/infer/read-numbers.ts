import { cellText } from '../column/raw-column';
import { parseNumber, type WrittenNumber } from './parse-number';
import { distinctReadings, MISSING, type ColumnCells, type Reading } from './reading';

/** A float holds any decimal of this many digits. */
const EXACT_DIGITS = 15;
const IP_ADDRESS = /^[12]?\d?\d(\.[12]\d\d){3}$/;

/** The ways to read a column as numbers: none, one, or one for each decimal mark. */
export async function readNumbers(cells: ColumnCells): Promise<Reading[]> {
  const { decimal, type } = cells.options;
  if (!decimal && !type && holdsAddresses(cells)) return [];
  const readings: Reading[] = [];
  for (const mark of decimal ? [decimal] : (['.', ','] as const)) {
    const shape = new Shape();
    let dependsOnMark = false;
    const values = await cells.parse((text, cell) => {
      const isText = typeof cell === 'string';
      const number = parseNumber(text, isText ? mark : '.');
      if (!number) return undefined;
      dependsOnMark ||= isText && /[.,]/.test(text);
      if (type === 'integer') return integerOf(number);
      return (type || !number.isCode) && shape.add(number, text) ? number.value : undefined;
    });
    if (!values) continue;
    const column = type === 'integer' ? { type } : shape.column(type === 'number');
    if (column.type === 'number' && shape.hasBigIntegers && !type && !shape.isScientific) continue;
    const exact = column.type === 'integer' || !shape.hasBigIntegers;
    const reading = {
      column,
      values: exact ? values : values.map((value) => value && Number(value)),
    };
    if (!dependsOnMark) return [reading];
    readings.push({ ...reading, assumes: mark });
  }
  return distinctReadings(readings);
}

/** 192.168.100.200 is also how a German writes 192 billion, but seldom in every row. */
function holdsAddresses({ raw }: ColumnCells): boolean {
  const sample = raw.cells.slice(0, 1000).map((cell) => cellText(cell).trim());
  return (
    sample.every((text) => text === '' || IP_ADDRESS.test(text) || MISSING.test(text)) &&
    sample.some((text) => IP_ADDRESS.test(text))
  );
}

function integerOf({ value }: WrittenNumber): number | string | undefined {
  return typeof value === 'string' || Number.isSafeInteger(value) ? value : undefined;
}

/** What the numbers of a column have in common. */
class Shape {
  hasBigIntegers = false;
  isScientific = false;
  #scale = 0;
  #largest = 0;
  #unit = '';
  #hasBare = false;

  /** False if the number cannot be added to the others: euros to dollars, or 5 to 5%. */
  add({ value, scale, unit }: WrittenNumber, text: string): boolean {
    this.hasBigIntegers ||= typeof value === 'string';
    this.isScientific ||= scale === undefined;
    this.#scale = Math.max(this.#scale, scale ?? 0);
    this.#largest = Math.max(this.#largest, Math.abs(Number(value)));
    this.#hasBare ||= unit === '' && text !== '0';
    this.#unit ||= unit;
    return (unit === '' || unit === this.#unit) && !(this.#unit === '%' && this.#hasBare);
  }

  column(isFloat: boolean): Reading['column'] {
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
