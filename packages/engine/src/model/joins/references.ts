import type { TableReference, TableSchema } from '../../scan/provider';
import type { SourceOptions } from '../definition';

/**
 * The references of a table that become look-ups. A source's own join or store takes the place of
 * the one with its name, and so of those that start from that one.
 */
export function referencesOf(
  { references = {} }: TableSchema,
  { joins, stores }: SourceOptions,
): Record<string, TableReference> {
  const own = Object.keys({ ...joins, ...stores });
  const replaced: string[] = [];
  const kept = Object.entries(references).filter(([as, { on }]) => {
    const isCutOff = Object.keys(on).some((key) =>
      replaced.some((earlier) => key.startsWith(`${earlier}.`)),
    );
    if (!isCutOff && !own.includes(as)) return true;
    replaced.push(as);
    return false;
  });
  return Object.fromEntries(kept);
}
