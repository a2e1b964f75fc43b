import { ImkitError } from '@imkit/engine';
import type { SheetCell } from './sheet-cell';
import type { Styles } from './styles';
import { DECLARATION, escapeXml, SPREADSHEET } from './xml';

type SheetRow = readonly SheetCell[];

const MAX_ROWS = 1_048_576;
const MAX_COLUMNS = 16_384;
const MAX_TEXT_LENGTH = 32_767;
/** A plain zip entry holds 4 GB, and a character takes up to three bytes. */
const MAX_XML_LENGTH = 1.3e9;
/** The length of XML that is collected before it is handed on. */
const CHUNK_LENGTH = 65_536;

/** Writes one worksheet, row by row, under headers that stay in view. */
export class Sheet {
  /** Whether any text was too long for its cell. */
  hasCutText = false;
  readonly #styles: Styles;
  readonly #write: (xml: string, isLast: boolean) => void;
  #pending: string;
  #rowCount = 0;
  #writtenLength = 0;

  /** `sample` is some rows of the body, from which the columns get their widths. */
  constructor(
    headers: readonly SheetRow[],
    sample: readonly SheetRow[],
    styles: Styles,
    write: (xml: string, isLast: boolean) => void,
  ) {
    this.#styles = styles;
    this.#write = write;
    const pane = `<pane ySplit="${headers.length}" topLeftCell="A${headers.length + 1}" activePane="bottomLeft" state="frozen"/>`;
    const view = `<sheetViews><sheetView workbookViewId="0">${pane}</sheetView></sheetViews>`;
    this.#pending = `${DECLARATION}<worksheet xmlns="${SPREADSHEET}">${view}${columnsXml([...headers, ...sample])}<sheetData>`;
    for (const header of headers) this.add(header, true);
  }

  get isFull(): boolean {
    return this.#rowCount >= MAX_ROWS || this.#writtenLength >= MAX_XML_LENGTH;
  }

  add(row: SheetRow, isHeader = false): void {
    if (row.length > MAX_COLUMNS) {
      const message = `The table has ${row.length} columns, and Excel holds ${MAX_COLUMNS}. Download it as CSV, or show fewer columns.`;
      throw new ImkitError('LIMIT_EXCEEDED', message);
    }
    const number = ++this.#rowCount;
    const cells = row.map((cell, i) => this.#cellXml(cell, columnName(i) + number, isHeader));
    this.#pending += `<row r="${number}">${cells.join('')}</row>`;
    if (this.#pending.length < CHUNK_LENGTH) return;
    this.#write(this.#pending, false);
    this.#writtenLength += this.#pending.length;
    this.#pending = '';
  }

  end(): void {
    this.#write(`${this.#pending}</sheetData></worksheet>`, true);
  }

  #cellXml({ value, format }: SheetCell, address: string, isBold: boolean): string {
    if (value === null) return '';
    const start = `<c r="${address}" s="${this.#styles.indexOf(format, isBold)}"`;
    if (typeof value === 'number') return `${start}><v>${value}</v></c>`;
    if (typeof value === 'boolean') return `${start} t="b"><v>${Number(value)}</v></c>`;
    return `${start} t="inlineStr"><is><t xml:space="preserve">${escapeXml(this.#fit(value))}</t></is></c>`;
  }

  #fit(text: string): string {
    if (text.length <= MAX_TEXT_LENGTH) return text;
    this.hasCutText = true;
    return `${text.slice(0, MAX_TEXT_LENGTH - 1).replace(/\p{Cs}$/u, '')}…`;
  }
}

/** The letters of a column: A for 0, Z for 25, AA for 26. */
function columnName(index: number): string {
  const letter = String.fromCharCode(65 + (index % 26));
  return index < 26 ? letter : columnName(Math.floor(index / 26) - 1) + letter;
}

function columnsXml(rows: readonly SheetRow[]): string {
  const columns = (rows[0] ?? []).map((_, i) => {
    const longest = rows.reduce((most, row) => Math.max(most, lengthOf(row[i])), 8);
    return `<col min="${i + 1}" max="${i + 1}" width="${Math.min(longest, 60) + 2}" customWidth="1"/>`;
  });
  return columns.length > 0 ? `<cols>${columns.join('')}</cols>` : '';
}

/** Errs on the long side for a number, which Excel shows as "####" if it does not fit. */
function lengthOf(cell: SheetCell | undefined): number {
  if (typeof cell?.value !== 'number') return String(cell?.value ?? '').length;
  const { length } = cell.format.split(';')[0]!;
  return cell.format.includes('yyyy') ? length : length + cell.value.toFixed().length;
}
