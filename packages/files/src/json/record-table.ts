import { quote } from '@imkit/engine';
import { IntegerList } from '../column/integer-list';
import { withoutUnused, type RawTable } from '../column/raw-column';
import { SpanColumn } from '../column/span-column';
import { SpanDictionary } from '../column/span-dictionary';
import { JsonSyntaxError, OBJECT, type JsonCursor } from './json-cursor';

/** A path within the records. It has a column if it has held a value, and children if an object. */
interface FieldNode {
  readonly name: string;
  /** The nested fields, by the code of their key. */
  readonly children: Map<number, FieldNode>;
  column?: SpanColumn;
}

/** Collects JSON records as columns. Nested objects give names such as `address.city`. */
export class RecordTable {
  readonly #cursor: JsonCursor;
  readonly #keys: SpanDictionary;
  readonly #root: FieldNode = { name: '', children: new Map() };
  readonly #columns = new Map<string, SpanColumn>();
  readonly #parents = new Set<string>();
  readonly #lines = new IntegerList();
  #rowCount = 0;
  #hasFailedRecords = false;

  constructor(cursor: JsonCursor) {
    this.#cursor = cursor;
    this.#keys = new SpanDictionary(cursor.bytes);
  }

  /** Adds the record at the cursor. If the record is invalid, it is rolled back. */
  add(): void {
    const known = this.#columns.size;
    this.#lines.set(this.#rowCount, this.#cursor.line);
    try {
      this.#read(this.#root, 1);
    } catch (error) {
      this.#hasFailedRecords = true;
      for (const { codes } of this.#columns.values()) codes.set(this.#rowCount, 0);
      for (const name of [...this.#columns.keys()].slice(known)) this.#columns.delete(name);
      this.#root.children.clear();
      delete this.#root.column;
      throw error;
    }
    this.#cursor.context.checkSize(++this.#rowCount, this.#columns.size);
  }

  finish(): RawTable {
    const columns = [...this.#columns]
      // An object that is null in some rows gets no column of its own beside those of its fields.
      .filter(([name, { cells }]) => !this.#parents.has(name) || cells.some((cell) => cell))
      .map(([name, column]) => column.finish(name || 'value', this.#rowCount));
    return {
      columns: this.#hasFailedRecords ? columns.map(withoutUnused) : columns,
      lineOf: (row) => this.#lines.at(row),
    };
  }

  #read(node: FieldNode, depth: number): void {
    const cursor = this.#cursor;
    if (cursor.peek() === OBJECT) {
      cursor.context.checkLimit('depth', depth);
      for (const values = cursor.values(); !values.next().done;) {
        this.#read(this.#childOf(node), depth + 1);
      }
      return;
    }
    const start = cursor.position;
    cursor.skip(depth);
    const column = (node.column ??= this.#columnOf(node.name));
    if (column.codes.at(this.#rowCount) !== 0)
      throw new JsonSyntaxError(`has ${quote(node.name)} twice`);
    column.codes.set(this.#rowCount, column.codeOf(start, cursor.position));
  }

  #childOf(parent: FieldNode): FieldNode {
    const cursor = this.#cursor;
    const code = this.#keys.codeOf(cursor.keyStart, cursor.keyEnd);
    let child = parent.children.get(code);
    if (!child) {
      const prefix = parent === this.#root ? '' : `${parent.name}.`;
      child = { name: prefix + cursor.key.trim(), children: new Map() };
      parent.children.set(code, child);
      this.#parents.add(parent.name);
    }
    return child;
  }

  #columnOf(name: string): SpanColumn {
    const { bytes, cellAt, context } = this.#cursor;
    const column = this.#columns.get(name) ?? new SpanColumn(bytes, cellAt);
    context.checkLimit('columns', this.#columns.set(name, column).size);
    return column;
  }
}
