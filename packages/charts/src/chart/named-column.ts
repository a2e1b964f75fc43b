import { didYouMean, ImkitError, quote, type ResultColumn } from '@imkit/engine';

/** Finds the column that a prop names, or throws an error that suggests valid names. */
export function namedColumn(
  prop: string,
  name: string,
  columns: readonly ResultColumn[],
): ResultColumn {
  const found = columns.find((column) => column.name === name);
  if (found) return found;
  const known = columns.map((column) => column.name);
  const advice = didYouMean(name, known) || ` Name one of: ${known.map(quote).join(', ')}.`;
  throw new ImkitError(
    'INVALID_VISUAL',
    `This chart cannot use ${quote(name)} as its ${prop}.${advice}`,
  );
}
