import { didYouMean, quote } from '@imkit/engine';
import type { RawCell, RawTable } from '../column/raw-column';
import type { ReadContext } from '../read-context';
import { LIST, OBJECT, type JsonCursor } from './json-cursor';

/** A list of rows, and any sibling list of column names, as pandas and many APIs write. */
export interface JsonRows {
  readonly list: JsonCursor;
  readonly names?: JsonCursor | undefined;
}

/** The list of rows within an object, as in `{ "data": [...] }`, if there is one. */
export function findRows(
  lists: ReadonlyMap<string, JsonCursor>,
  context: ReadContext,
): JsonRows | undefined {
  const { path } = context.options;
  if (path === '') return undefined;
  const rowsAt = (at: string): JsonRows => ({
    list: lists.get(at)!,
    names: lists.get(at.replace(/[^.]*$/, 'columns')),
  });
  if (path !== undefined) {
    if (lists.has(path)) return rowsAt(path);
    const problem = `it has no list at the path ${quote(path)}.${didYouMean(path, lists.keys())}`;
    throw context.error('INVALID_OPTION', problem);
  }
  const firstByte = (list: JsonCursor): number | undefined => {
    const inside = list.copy();
    return inside.values().next().done ? undefined : inside.peek();
  };
  const tables = [...lists].filter(([, list]) => [OBJECT, LIST].includes(firstByte(list) ?? 0));
  if (tables.length > 1) {
    const choices = tables.map(([value]) => ({ value, label: value }));
    throw context.ambiguityError('it holds more than one list of rows.', {
      option: 'path',
      choices,
    });
  }
  if (tables[0]) return rowsAt(tables[0][0]);
  const [only, another] = lists.values();
  return only && !another && !firstByte(only) ? { list: only } : undefined;
}

/** Moves past the object at the cursor, and notes where each list within it starts, by its path. */
export async function findLists(
  cursor: JsonCursor,
  lists = new Map<string, JsonCursor>(),
  prefix = '',
  depth = 1,
): Promise<Map<string, JsonCursor>> {
  const { context } = cursor;
  const isObject = cursor.peek() === OBJECT;
  context.checkLimit('depth', depth);
  for (let count = 1, values = cursor.values(); !values.next().done; count++) {
    const kind = isObject ? cursor.peek() : undefined;
    if (kind === LIST) lists.set(prefix + cursor.key, cursor.copy());
    if (kind === LIST || kind === OBJECT) {
      await findLists(cursor, lists, `${prefix}${cursor.key}.`, depth + 1);
    } else cursor.skip(depth + 1);
    if (count % 64 === 0) await context.yieldIfDue();
  }
  return lists;
}

/** Reads an object of columns: lists of equal length, or pandas' objects keyed by row number. */
export async function readColumnwise(cursor: JsonCursor): Promise<RawTable | undefined> {
  const { line, context } = cursor;
  const columns: { name: string; cells: RawCell[] }[] = [];
  let index: string[] | undefined;
  for (const members = cursor.values(); !members.next().done;) {
    const [name, kind] = [cursor.key, cursor.peek()];
    if (kind !== LIST && kind !== OBJECT) return undefined;
    const cells: RawCell[] = [];
    const keys: string[] = [];
    for (const values = cursor.values(); !values.next().done;) {
      const key = kind === OBJECT ? cursor.key : String(cells.length);
      if (!/^\d+$/.test(key) || (index && index[cells.length] !== key)) return undefined;
      if (!index) keys.push(key);
      if (cells.push(cursor.read()) % 4096 === 0) await context.yieldIfDue();
    }
    index ??= keys;
    if (cells.length !== index.length) return undefined;
    context.checkSize(cells.length, columns.push({ name, cells }));
  }
  const codes = Uint32Array.from(index?.keys() ?? []);
  return { columns: columns.map((column) => ({ ...column, codes })), lineOf: () => line };
}
