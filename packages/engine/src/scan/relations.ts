import type { Relation, Scan } from './scan';

/** A scan's own table, then those of its joins. */
export function relationsOf({ table, joins }: Scan): Relation[] {
  return [table, ...joins.map((join) => join.table)];
}

/** A scan and its subqueries, at every depth. */
export function scansIn(scan: Scan): Scan[] {
  const inner = relationsOf(scan).flatMap((relation) =>
    typeof relation !== 'string' && relation.kind === 'scan' ? scansIn(relation.scan) : [],
  );
  return [scan, ...inner];
}

/** The names of the provider's tables that a scan reads, at every depth. */
export function tablesOf(scan: Scan): string[] {
  const relations = scansIn(scan).flatMap(relationsOf);
  return [...new Set(relations.filter((relation) => typeof relation === 'string'))];
}
