import type { FieldType, Value } from './value';

type Present = NonNullable<Value>;

/** Orders two values of one type, neither of them null. */
export type Comparator = (a: Present, b: Present) => number;

/** The ascending order of a type, which is the same on every provider. */
export function comparatorOf(type: FieldType): Comparator {
  if (type === 'string' || type === 'vector') return (a, b) => compareText(String(a), String(b));
  return type === 'integer' ? compareIntegers : (a, b) => Number(a) - Number(b);
}

function compareIntegers(a: Present, b: Present): number {
  if (typeof a === 'number' && typeof b === 'number') return a - b;
  return Number(BigInt(a) - BigInt(b));
}

/** Databases order text by code point, whereas `<` puts emoji before U+E000 to U+FFFF. */
function compareText(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) {
    if (a.charCodeAt(i) !== b.charCodeAt(i)) return a.codePointAt(i)! - b.codePointAt(i)!;
  }
  return a.length - b.length;
}

/** An ordering operator. */
export type Comparison = '<' | '<=' | '>' | '>=';

/** Orders two texts: negative if `a` comes first, and positive if `b` does. */
export type TextComparator = (a: string, b: string) => number;

const collators = new Map<string, TextComparator>();

/** The order in which a locale's readers expect text, with "Week 2" before "Week 10". */
export function collatorOf(locale: string): TextComparator {
  let compare = collators.get(locale);
  if (!compare) {
    const collator = new Intl.Collator(locale, { numeric: true });
    compare = (a, b) => collator.compare(a, b) || compareText(a, b);
    collators.set(locale, compare);
  }
  return compare;
}
