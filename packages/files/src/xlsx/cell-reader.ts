import type { RawCell } from '../column/raw-column';
import { GENERAL } from './number-format';
import type { Attributes, XmlHandler } from './parse-xml';
import { RichText, unescapeText } from './rich-text';
import type { Workbook } from './workbook';

/** Reads the content of `<c>` elements, one cell after another. */
export class CellReader implements XmlHandler {
  readonly #book: Workbook;
  readonly #inlineString = new RichText();
  #type: string | undefined;
  #style = 0;
  #value = '';
  #isInValue = false;
  #hasFormula = false;

  constructor(book: Workbook) {
    this.#book = book;
  }

  /** Starts a cell, given the attributes of its `<c>`. */
  start({ t: type, s: style }: Attributes): void {
    this.#type = type;
    this.#style = Number(style ?? 0);
    this.#value = '';
    this.#hasFormula = false;
  }

  open(element: string): void {
    if (element === 'v') this.#isInValue = true;
    else if (element === 'f') this.#hasFormula = true;
    else if (this.#type === 'inlineStr') this.#inlineString.open(element);
  }

  text(text: string): void {
    if (this.#isInValue) this.#value += text;
    else this.#inlineString.text(text);
  }

  close(element: string): void {
    if (element === 'v') this.#isInValue = false;
    else this.#inlineString.close(element);
  }

  /** Ends the cell and returns its value, or undefined for a formula with no saved result. */
  finish(): RawCell | undefined {
    const { strings, formats } = this.#book;
    const type = this.#type;
    const value = this.#value;
    if (type === 'inlineStr') return this.#inlineString.take();
    if (!value) return type !== 'str' && this.#hasFormula ? undefined : null;
    if (type === 'e') return null;
    if (type === 'b') return String(value === '1' || value === 'true');
    const number = Number(value);
    if (type === 's') {
      if (strings[number] === undefined) throw new Error(`it lacks the string ${value}`);
      return strings[number];
    }
    if (type === 'str' || !Number.isFinite(number)) return unescapeText(value);
    // Programs other than Excel write integers that are too long for a float to hold exactly.
    if (/^-?\d{16,}$/.test(value)) return { numeral: value };
    return (formats[this.#style] ?? GENERAL)(number);
  }
}
