import { integerValue, numberValue, type FieldType, type Value } from './value';

/** The types that the elements of a list can have. */
export const ELEMENT_TYPES: readonly FieldType[] = ['string', 'integer', 'number'];

const ITEM = String.raw`"(?:[^"\\\x00-\x1f]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*"|-?(?:0|[1-9][0-9]*)(?:\.[0-9]+)?(?:[eE][-+]?[0-9]+)?|true|false|null`;
const SPACE = String.raw`[ \t\r\n]*`;

/** The regular expressions by which every provider reads lists, so that all of them agree. */
export const LIST_PATTERNS = {
  /** One element of a JSON array. */
  item: ITEM,
  /** A JSON array with no array or object inside. */
  list: String.raw`^\[${SPACE}(?:(?:${ITEM})${SPACE}(?:,${SPACE}(?:${ITEM})${SPACE})*)?\]$`,
  integer: String.raw`^-?[0-9]{1,38}(?:\.0+)?$`,
  number: String.raw`^-?[0-9]{1,40}(?:\.[0-9]{1,40})?(?:[eE][-+]?0?[0-9]{1,2})?$`,
};

/**
 * Returns a function that gives the distinct elements of a list's JSON text, in order. Any other
 * text is a list of one. Nulls are skipped, as are elements that are not of a numeric `type`.
 */
export function listReader(type: FieldType): (text: Value) => Value[] {
  const list = new RegExp(LIST_PATTERNS.list);
  const item = new RegExp(ITEM, 'g');
  const numeric = new RegExp(LIST_PATTERNS[type === 'integer' ? type : 'number']);
  const convert = (element: string): Value => {
    if (type === 'string') return element;
    if (!numeric.test(element)) return null;
    return type === 'integer'
      ? integerValue(BigInt(element.split('.')[0]!))
      : numberValue(Number(element));
  };
  return (text) => {
    if (typeof text !== 'string') return [];
    // Numbers are left as text, since `JSON.parse` would round a long integer.
    const elements = list.test(text)
      ? (text.match(item) ?? [])
          .filter((each) => each !== 'null')
          .map((each) => (each.startsWith('"') ? String(JSON.parse(each)) : each))
      : [text];
    return [...new Set(elements.map(convert))].filter((value) => value !== null);
  };
}
