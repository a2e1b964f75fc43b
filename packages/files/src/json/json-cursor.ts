import { quote } from '@imkit/engine';
import type { RawCell } from '../column/raw-column';
import { CR, LF, nextLine, textOf } from '../input/lines';
import type { ReadContext } from '../read-context';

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
/** Literals that are read as null. `NaN` and `Infinity` are not JSON, but Python writes them. */
const NULL_LITERAL = /^(null|NaN|-?Infinity)$/;

/** Invalid JSON. The message follows the words "line 7" in the final error. */
export class JsonSyntaxError extends Error {}

/**
 * Steps through JSON as spans of bytes. `JSON.parse` would round big integers, drop a decimal's
 * trailing zeros, give no line numbers, and block the thread for the whole file.
 */
export class JsonCursor {
  position = 0;
  line = 1;
  /** The span of the key of the current member. */
  keyStart = 0;
  keyEnd = 0;

  constructor(
    readonly bytes: Uint8Array,
    readonly context: ReadContext,
  ) {}

  /** A cursor at the same place. */
  copy(): JsonCursor {
    return new JsonCursor(this.bytes, this.context).moveTo(this);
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

  /**
   * Yields at each value of the object or list that starts here. The caller must consume the value.
   */
  *values(): Generator<void> {
    const end = this.peek() === OBJECT ? OBJECT_END : LIST_END;
    this.position++;
    while (this.peek() !== end) {
      if (end === OBJECT_END) {
        if (this.peek() !== QUOTE) throw this.syntaxError('a name in double quotes');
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
      this.context.checkLimit('depth', depth);
      for (const values = this.values(); !values.next().done;) this.skip(depth + 1);
      return;
    }
    const start = this.position;
    while (isInWord(this.bytes[this.position] ?? SPACE)) this.position++;
    if (this.position === start) throw this.syntaxError('a value');
  }

  /** Reads the value that starts here, and moves past it. */
  read(): RawCell {
    const start = this.position;
    this.skip();
    return this.cellAt(start, this.position);
  }

  /** The value in a span. A list or an object stays JSON text, with its white space removed. */
  readonly cellAt = (start: number, end: number): RawCell => {
    const text = textOf(this.bytes, start, end);
    if (NUMBER.test(text)) return { numeral: text };
    if (NULL_LITERAL.test(text)) return null;
    const value = this.#parse(text);
    return typeof value === 'string' ? value : text.replace(/("(?:[^"\\]|\\.)*")|\s+/g, '$1');
  };

  syntaxError(expected: string): JsonSyntaxError {
    if (this.position >= this.bytes.length) {
      return new JsonSyntaxError('ends too soon, so the file may be cut short');
    }
    const found = textOf(this.bytes, this.position, this.position + 20).split(/[\r\n]/)[0];
    return new JsonSyntaxError(`has ${quote(found)} where JSON needs ${expected}`);
  }

  #parse(text: string): unknown {
    try {
      return JSON.parse(text);
    } catch {
      throw new JsonSyntaxError(`has ${quote(text)}, which is not JSON`);
    }
  }

  #expect(byte: number, expected: string): void {
    if (this.peek() !== byte) throw this.syntaxError(expected);
    this.position++;
  }

  #skipString(): void {
    const { bytes } = this;
    let i = this.position + 1;
    while (i < bytes.length && bytes[i] !== QUOTE && bytes[i] !== LF)
      i += bytes[i] === BACKSLASH ? 2 : 1;
    this.position = i;
    if (bytes[i] !== QUOTE) throw this.syntaxError('a closing quote');
    this.position++;
  }
}

function isInWord(byte: number): boolean {
  return byte > SPACE && byte !== COMMA && byte !== OBJECT_END && byte !== LIST_END;
}
