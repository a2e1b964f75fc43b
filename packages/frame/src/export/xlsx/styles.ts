import { DECLARATION, escapeXml, SPREADSHEET } from './xml';

/** Lower ids belong to Excel's built-in number formats. */
const FIRST_CUSTOM_FORMAT = 164;

/** The cell styles of a workbook. Each is a number format, in plain or bold type. */
export class Styles {
  readonly #formatIds = new Map<string, number>();
  readonly #indexes = new Map<string, number>([['0 false', 0]]);
  readonly #styles = ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>'];

  /** The index by which a cell refers to a style. */
  indexOf(format: string, isBold: boolean): number {
    const id = this.#idOf(format);
    const key = `${id} ${isBold}`;
    if (!this.#indexes.has(key)) {
      this.#indexes.set(key, this.#styles.length);
      this.#styles.push(
        `<xf numFmtId="${id}" fontId="${Number(isBold)}" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"/>`,
      );
    }
    return this.#indexes.get(key)!;
  }

  /** The text of `styles.xml`. */
  toXml(): string {
    const formats = [...this.#formatIds].map(
      ([code, id]) => `<numFmt numFmtId="${id}" formatCode="${escapeXml(code)}"/>`,
    );
    const font = '<sz val="11"/><name val="Calibri"/>';
    return [
      `${DECLARATION}<styleSheet xmlns="${SPREADSHEET}">`,
      formats.length > 0 ? `<numFmts count="${formats.length}">${formats.join('')}</numFmts>` : '',
      `<fonts count="2"><font>${font}</font><font><b/>${font}</font></fonts>`,
      '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>',
      '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>',
      '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>',
      `<cellXfs count="${this.#styles.length}">${this.#styles.join('')}</cellXfs>`,
      '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>',
      '</styleSheet>',
    ].join('');
  }

  #idOf(format: string): number {
    if (format === 'General') return 0;
    if (!this.#formatIds.has(format))
      this.#formatIds.set(format, FIRST_CUSTOM_FORMAT + this.#formatIds.size);
    return this.#formatIds.get(format)!;
  }
}
