import { allocateCodes, type CodedColumn, type TableColumn, type Value } from '@imkit/engine';
import type { ReadContext } from '../read-context';

/** How many distinct values are processed between chances to yield. */
export const VALUES_PER_SLICE = 1024;

/**
 * Builds a dictionary-encoded column from the value of each raw code. Equal values share a code.
 */
export async function encodeColumn(
  column: TableColumn,
  values: readonly Value[],
  raw: Uint32Array,
  context: ReadContext,
): Promise<CodedColumn> {
  context.checkDistinct(column.name, values.length);
  const dictionary: Value[] = [null];
  const codeOf = new Map<Value, number>([[null, 0]]);
  const recode = new Uint32Array(values.length);
  await context.forEachSlice(values.length, VALUES_PER_SLICE, (from, to) => {
    for (let i = from; i < to; i++) {
      const value = values[i] ?? null;
      let code = codeOf.get(value);
      if (code === undefined) codeOf.set(value, (code = dictionary.push(value) - 1));
      recode[i] = code;
    }
  });
  const codes = allocateCodes(raw.length, dictionary.length);
  await context.forEachSlice(raw.length, 2 ** 16, (from, to) => {
    for (let row = from; row < to; row++) codes[row] = recode[raw[row]!]!;
  });
  return { ...column, dictionary, codes };
}
