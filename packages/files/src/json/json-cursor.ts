import { quote } from '@imkit/engine';
import type { Cell } from '../column/raw-column';
import { CR, LF, nextLine, textOf } from '../input/lines';
import type { Job } from '../job';

const byteOf = (character: string): number => character.charCodeAt(0);
export const OBJECT = byteOf('{');
export const LIST = byteOf('[');
const OBJECT_END = byteOf('}');
const LIST_END = byteOf(']');
const QUOTE = byteOf('"');
const BACKSLASH = byteOf('\\');
const SLASH = byteOf('/');
export const COMMA = byteOf(',');
const COLON = byteOf(':');
const SPACE = byteOf(' ');

const NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?$/;
/** Python writes all but the first, though JSON lacks them. */
const NOTHING = /^(null|NaN|-?Infinity)$/;

/** Text that is not JSON. The message continues the words "line 7". */
export class JsonFault extends Error {}

/**
 * Steps through JSON as spans of bytes. `JSON.parse` would round big integers, drop the zeros that
 * end a decimal, give no line numbers, and hold the thread for the whole file.
 */
export class JsonCursor {
  position = 0;
  line = 1;
  /** The span of the key of the current member. */
  keyStart = 0;
  keyEnd = 0;

  constructor(
    readonly bytes: Uint8Array,
    readonly job: Job,
  ) {}

  /** A cursor at the same place. */
  copy(): JsonCursor {
    return new JsonCursor(this.bytes, this.job).moveTo(this);
  }

  moveTo({ position, line }: { position: number; line: number }): this {
    this.position = position;
    this.line = line;
    return this;
  }

  /** Moves to the next byte that is not white space or a `//` comment, and gives it. */
  peek(): number | undefined {
    for (const { bytes } = this; this.position < bytes.length; this.position++) {
      const byte = bytes[this.position]!;
      if (byte === SLASH && bytes[this.position + 1] === SLASH) {
        this.position = nextLine(bytes, this.position) - 1;
        this.line++;
      } else if (byte > SPACE) return byte;
      else if (byte === LF || (byte === CR && bytes[this.position + 1] !== LF)) this.line++;
    }
    return undefined;
  }

  /** Stops at each value of the object or the list that starts here. The caller moves past it. */
  *values(): Generator<void> {
    const end = this.peek() === OBJECT ? OBJECT_END : LIST_END;
    this.position++;
    while (this.peek() !== end) {
      if (end === OBJECT_END) {
        if (this.peek() !== QUOTE) throw this.fault('a name in double quotes');
        this.keyStart = this.position;
        this.#skipString();
        this.keyEnd = this.position;
        this.#expect(COLON, 'a colon');
        this.peek();
      }
      yield;
      if (this.peek() !== end) this.#expect(COMMA, `a comma or ${String.fromCharCode(end)}`);
    }
    this.position++;
  }

  /** The name of the current member. */
  get key(): string {
    return String(this.#parse(textOf(this.bytes, this.keyStart, this.keyEnd)));
  }

  /** Moves past the value that starts here. */
  skip(depth = 1): void {
    const first = this.peek();
    if (first === QUOTE) return this.#skipString();
    if (first === OBJECT || first === LIST) {
      this.job.checkLimit('depth', depth);
      for (const values = this.values(); !values.next().done;) this.skip(depth + 1);
      return;
    }
    const start = this.position;
    while (isInWord(this.bytes[this.position] ?? SPACE)) this.position++;
    if (this.position === start) throw this.fault('a value');
  }

  /** Reads the value that starts here, and moves past it. */
  read(): Cell {
    const start = this.position;
    this.skip();
    return this.cellAt(start, this.position);
  }

  /** The value in a span. A list or an object stays JSON, less its white space. */
  readonly cellAt = (start: number, end: number): Cell => {
    const text = textOf(this.bytes, start, end);
    if (NUMBER.test(text)) return { numeral: text };
    if (NOTHING.test(text)) return null;
    const value = this.#parse(text);
    return typeof value === 'string' ? value : text.replace(/("(?:[^"\\]|\\.)*")|\s+/g, '$1');
  };

  fault(wanted: string): JsonFault {
    if (this.position >= this.bytes.length) {
      return new JsonFault('ends too soon, so the file may be cut short');
    }
    const found = textOf(this.bytes, this.position, this.position + 20).split(/[\r\n]/)[0];
    return new JsonFault(`has ${quote(found)} where JSON needs ${wanted}`);
  }

  #parse(text: string): unknown {
    try {
      return JSON.parse(text);
    } catch {
      throw new JsonFault(`has ${quote(text)}, which is not JSON`);
    }
  }

  #expect(byte: number, wanted: string): void {
    if (this.peek() !== byte) throw this.fault(wanted);
    this.position++;
  }

  #skipString(): void {
    const { bytes } = this;
    let i = this.position + 1;
    while (i < bytes.length && bytes[i] !== QUOTE && bytes[i] !== LF)
      i += bytes[i] === BACKSLASH ? 2 : 1;
    this.position = i;
    if (bytes[i] !== QUOTE) throw this.fault('a closing quote');
    this.position++;
  }
}

function isInWord(byte: number): boolean {
  return byte > SPACE && byte !== COMMA && byte !== OBJECT_END && byte !== LIST_END;
}
