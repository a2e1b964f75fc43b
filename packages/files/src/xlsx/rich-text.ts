import type { XmlHandler } from './parse-xml';

/**
 * Collects the text of a shared or inline string from its runs. It leaves out the phonetic guides
 * (`rPh`) that Japanese strings have.
 */
export class RichText implements XmlHandler {
  #text = '';
  #isInText = false;
  #isInPhonetic = false;

  open(name: string): void {
    if (name === 'rPh') this.#isInPhonetic = true;
    else if (name === 't') this.#isInText = !this.#isInPhonetic;
  }

  text(text: string): void {
    if (this.#isInText) this.#text += text;
  }

  close(name: string): void {
    if (name === 'rPh') this.#isInPhonetic = false;
    else if (name === 't') this.#isInText = false;
  }

  /** Returns the string collected so far, and starts a new one. */
  take(): string {
    const text = this.#text;
    this.#text = '';
    return unescapeText(text);
  }
}

/** Decodes Excel's escapes for characters that XML forbids, such as `_x000D_`, and line endings. */
export function unescapeText(text: string): string {
  return text
    .replace(/_x([\dA-F]{4})_/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
    .replace(/\r+\n?/g, '\n');
}
