import { quote } from '@imkit/engine';
import { RequestError } from '../http/request-error';

/** Matches a string (with its colon, if it is a key), a bracket, a brace or a comma. */
const TOKEN = /("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|[[\]{},]/g;

const AS_LIST: Readonly<Record<string, string>> = { '{': '[{', ',': '},{', '}': '}]' };

/** An object or an array that is being read. */
interface Container {
  /** The key under which it appears in its parent. */
  readonly name: string | undefined;
  readonly keys: Set<string>;
  /** The positions of its own brackets and commas, not those of nested values. */
  readonly punctuation: number[];
  lastKey?: string;
  hasRepeatedKey?: true;
}

/**
 * Rewrites valid JSON so that no key repeats, since `JSON.parse` keeps only the last value and
 * would change which rows match. An `$or` or `$and` object with a repeated key becomes a list of
 * its entries. A repeated key anywhere else is rejected.
 */
export function withoutRepeatedKeys(json: string): string {
  const stack: Container[] = [];
  const toList = new Set<number>();
  for (const { 0: token, 1: text, 2: colon, index } of json.matchAll(TOKEN)) {
    if (token === '{' || token === '[') {
      stack.push({ name: stack.at(-1)?.lastKey, keys: new Set(), punctuation: [] });
    }
    const container = stack.at(-1)!;
    if (colon) addKey(container, JSON.parse(text!) as string);
    if (!text) container.punctuation.push(index);
    if ((token === '}' || token === ']') && stack.pop()!.hasRepeatedKey) {
      for (const mark of container.punctuation) toList.add(mark);
    }
  }
  if (toList.size === 0) return json;
  return json.replace(/[{},]/g, (mark, at: number) => (toList.has(at) ? AS_LIST[mark]! : mark));
}

function addKey(container: Container, key: string): void {
  if (container.keys.has(key)) {
    if (container.name !== '$or' && container.name !== '$and') {
      const message = `The request repeats the key ${quote(key)}. Give it once, or list the conditions under $and.`;
      throw new RequestError('INVALID_REQUEST', message);
    }
    container.hasRepeatedKey = true;
  }
  container.keys.add(key);
  container.lastKey = key;
}
