import type { TableReference, TableSchema } from '../../scan/provider';
import type { SourceOptions } from '../definition';

/**
 * The table references that become lookups. A join or store of the source overrides the reference
 * with the same name, which also removes the references that depend on that one.
 */
export function referencesOf(
  { references = {} }: TableSchema,
  { joins, stores }: SourceOptions,
): Record<string, TableReference> {
  const declared = Object.keys({ ...joins, ...stores });
  const replaced: string[] = [];
  const kept = Object.entries(references).filter(([as, { on }]) => {
    const dependsOnReplaced = Object.keys(on).some((key) =>
      replaced.some((earlier) => key.startsWith(`${earlier}.`)),
    );
    if (!dependsOnReplaced && !declared.includes(as)) return true;
    replaced.push(as);
    return false;
  });
  return Object.fromEntries(kept);
}
