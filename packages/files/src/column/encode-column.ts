import { allocateCodes, type CodedColumn, type TableColumn, type Value } from '@imkit/engine';
import type { Job } from '../job';

/** How many distinct values are worked on between looks at the clock. */
export const VALUES_AT_ONCE = 1024;

/** The finished column, given the value of each raw code. Equal values come to share a code. */
export async function encodeColumn(
  column: TableColumn,
  values: readonly Value[],
  raw: Uint32Array,
  job: Job,
): Promise<CodedColumn> {
  job.checkDistinct(column.name, values.length);
  const dictionary: Value[] = [null];
  const codeOf = new Map<Value, number>([[null, 0]]);
  const recode = new Uint32Array(values.length);
  await job.slices(values.length, VALUES_AT_ONCE, (from, to) => {
    for (let i = from; i < to; i++) {
      const value = values[i] ?? null;
      let code = codeOf.get(value);
      if (code === undefined) codeOf.set(value, (code = dictionary.push(value) - 1));
      recode[i] = code;
    }
  });
  const codes = allocateCodes(raw.length, dictionary.length);
  await job.slices(raw.length, 2 ** 16, (from, to) => {
    for (let row = from; row < to; row++) codes[row] = recode[raw[row]!]!;
  });
  return { ...column, dictionary, codes };
}
