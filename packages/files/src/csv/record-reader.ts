import { countLineEnds, CR, LF, nextLine, textOf } from '../input/lines';

const TAB = 0x09;
const SPACE = 0x20;
export const QUOTE = 0x22;

/** A byte offset in a file, with its line number. */
export interface Location {
  readonly position: number;
  readonly line: number;
}

/** Steps through the records of delimited text. A field is a span of bytes, not a string. */
export class RecordReader {
  /** The start and the end of each field of the current record, quotes included. */
  readonly spans: number[] = [];
  count = 0;
  /** The line on which the current record starts. */
  line = 0;
  /** What is wrong with the current record's quotes. */
  quoteError: string | undefined;
  position: number;
  #nextLine: number;
  readonly #bytes: Uint8Array;
  readonly #delimiter: number;
  readonly #maxFields: number;

  /** Fields past `maxFields` are counted, but not kept. */
  constructor(bytes: Uint8Array, delimiter: string, from: Location, maxFields: number) {
    this.#bytes = bytes;
    this.#delimiter = delimiter.charCodeAt(0);
    this.#maxFields = maxFields;
    this.position = from.position;
    this.#nextLine = from.line;
  }

  /** Where the next record starts. */
  get location(): Location {
    return { position: this.position, line: this.#nextLine };
  }

  /** Moves to the next record, if there is one. */
  next(): boolean {
    const bytes = this.#bytes;
    const delimiter = this.#delimiter;
    const { length } = bytes;
    const { spans } = this;
    let i = this.position;
    if (i >= length) return false;
    this.line = this.#nextLine++;
    this.quoteError = undefined;
    let count = 0;
    for (; ; i++) {
      const start = i;
      if (i < length && bytes[i]! <= QUOTE) i = this.#skipQuoted(i);
      for (; i < length; i++) {
        const byte = bytes[i]!;
        if (byte === delimiter || (byte <= CR && (byte === LF || byte === CR))) break;
      }
      if (count < this.#maxFields) {
        spans[2 * count] = start;
        spans[2 * count + 1] = i;
      }
      count++;
      if (i >= length || bytes[i] !== delimiter) break;
    }
    this.count = count;
    this.position = nextLine(bytes, i);
    return true;
  }

  /** The text of the fields of the current record. */
  fields(): string[] {
    return Array.from({ length: Math.min(this.count, this.#maxFields) }, (_, i) =>
      fieldText(this.#bytes, this.spans[2 * i]!, this.spans[2 * i + 1]!),
    );
  }

  /** Whether the fields from index `field` onwards hold only spaces and quotes. */
  isBlankFrom(field: number): boolean {
    if (this.count > this.#maxFields) return false;
    for (; field < this.count; field++) {
      let quotes = 0;
      for (let i = this.spans[2 * field]!; i < this.spans[2 * field + 1]!; i++) {
        const byte = this.#bytes[i]!;
        if (byte === QUOTE ? ++quotes > 2 : byte > SPACE) return false;
      }
    }
    return true;
  }

  /** Returns the end of a quoted field, or `start` if the field is not validly quoted. */
  #skipQuoted(start: number): number {
    const bytes = this.#bytes;
    const open = this.#skipSpaces(start);
    if (bytes[open] !== QUOTE) return start;
    let close = open + 1;
    for (; close < bytes.length; close++) {
      if (bytes[close] === QUOTE && bytes[++close] !== QUOTE) {
        const end = this.#skipSpaces(close);
        const next = bytes[end] ?? LF;
        if (next !== this.#delimiter && next !== LF && next !== CR) break;
        this.#nextLine += countLineEnds(bytes, open, close);
        return end;
      }
    }
    if (close >= bytes.length) {
      this.quoteError = 'opens a quote that is never closed, so the file may be cut short';
    } else if (this.#delimiter !== TAB) {
      // TSV is often written with no quoting, so a quote in it can be a literal character.
      this.quoteError = 'has text after a closing quote, or a quote in a field that is not doubled';
    }
    return start;
  }

  #skipSpaces(from: number): number {
    let i = from;
    while (this.#bytes[i] === SPACE && this.#delimiter !== SPACE) i++;
    return i;
  }
}

/**
 * A field's text, without its quotes or the `="007"` wrapper that exports use to make Excel keep
 * leading zeros.
 */
export function fieldText(bytes: Uint8Array, start: number, end: number): string {
  const text = textOf(bytes, start, end);
  if (!text.includes('"')) return text;
  const inner = /^ *"(.*)" *$/s.exec(text)?.[1];
  const isQuoted = inner !== undefined && !inner.replaceAll('""', '').includes('"');
  const plain = isQuoted ? inner.replaceAll('""', '"').replace(/\r\n?/g, '\n') : text;
  return /^="([^"]*)"$/.exec(plain)?.[1] ?? plain;
}
