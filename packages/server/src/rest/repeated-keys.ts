import { quote } from '@imkit/engine';
import { Refusal } from '../refusal';

/** A string, with the colon that makes it a key, or a bracket or a comma. */
const TOKEN = /("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|[[\]{},]/g;

const AS_LIST: Readonly<Record<string, string>> = { '{': '[{', ',': '},{', '}': '}]' };

/** An object or an array that is being read. */
interface Open {
  /** The key that it is the value of. */
  readonly name: string | undefined;
  readonly keys: Set<string>;
  /** Where its own brackets and commas are. */
  readonly marks: number[];
  lastKey?: string;
  repeats?: true;
}

/**
 * Valid JSON with no key repeated, since a parser keeps only the last and so changes which rows are
 * meant. The object of an `$or` or an `$and` becomes a list of its entries. Any other is refused.
 */
export function withoutRepeatedKeys(json: string): string {
  const stack: Open[] = [];
  const toList = new Set<number>();
  for (const { 0: token, 1: text, 2: colon, index } of json.matchAll(TOKEN)) {
    if (token === '{' || token === '[') {
      stack.push({ name: stack.at(-1)?.lastKey, keys: new Set(), marks: [] });
    }
    const open = stack.at(-1)!;
    if (colon) addKey(open, JSON.parse(text!) as string);
    if (!text) open.marks.push(index);
    if ((token === '}' || token === ']') && stack.pop()!.repeats) {
      for (const mark of open.marks) toList.add(mark);
    }
  }
  if (toList.size === 0) return json;
  return json.replace(/[{},]/g, (mark, at: number) => (toList.has(at) ? AS_LIST[mark]! : mark));
}

function addKey(open: Open, key: string): void {
  if (open.keys.has(key)) {
    if (open.name !== '$or' && open.name !== '$and') {
      const message = `The request repeats the key ${quote(key)}. Give it once, or list the conditions under $and.`;
      throw new Refusal('INVALID_REQUEST', message);
    }
    open.repeats = true;
  }
  open.keys.add(key);
  open.lastKey = key;
}
