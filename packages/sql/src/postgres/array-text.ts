import type { Value } from '@imkit/engine';

/** Values as the text of an array. */
export function arrayText(values: readonly Value[]): string {
  const items = values.map((value) =>
    value === null ? 'NULL' : `"${String(value).replace(/["\\]/g, '\\$&')}"`,
  );
  return `{${items.join()}}`;
}
