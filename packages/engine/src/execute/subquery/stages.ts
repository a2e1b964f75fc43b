import type { Extension, FieldOptions, JoinOptions } from '../../language/extension';
import type { ExpressionNode } from '../../language/field-expression';
import { groupName, toGroups } from '../../language/group/group';
import type { Query, Subquery } from '../../language/query/query';
import type { Source } from '../../model/source';

/** The names of a subquery's groups and measures. */
export function outputsOf({ groupBy, measures = {} }: Subquery): string[] {
  return [...toGroups(groupBy).map(groupName), ...Object.keys(measures)];
}

/**
 * Divides a query's joins and fields among its stages: the source, then the output of each subquery
 * from the innermost. Each belongs to the first stage that has all the fields that it reads.
 */
export function extensionsByStage(query: Query, source: Source): [Extension, ...Extension[]] {
  const subqueries = subqueriesOf(query);
  const joins = new Map(Object.entries(query.joins ?? {}));
  const fields = new Map(Object.entries(query.fields ?? {}));
  if (subqueries.length === 0 || joins.size + fields.size === 0) return [query];
  // A source with no rows lists no fields, but has those that the innermost subquery groups by.
  const grouped = toGroups(subqueries[0]!.groupBy).map(({ field }) => field);
  const stages = [[...source.fields.keys(), ...grouped], ...subqueries.map(outputsOf)];

  const latestStage = (names: readonly string[], path: readonly string[] = []): number =>
    Math.max(0, ...names.map((name) => stageOf(name, path)));
  const stageOf = (name: string, path: readonly string[]): number => {
    const field = fields.get(name);
    const join = [...joins].find(([as]) => name.startsWith(`${as}.`))?.[1];
    const inputs = [...(field ? inputsOf(name, field) : []), ...(join ? keysOf(join) : [])];
    return inputs.length > 0 && !path.includes(name)
      ? latestStage(inputs, [...path, name])
      : stages.findIndex((names) => names.includes(name));
  };
  const extensionAt = (stage: number): Extension => ({
    joins: Object.fromEntries([...joins].filter(([, join]) => latestStage(keysOf(join)) === stage)),
    fields: Object.fromEntries([...fields].filter(([name]) => latestStage([name]) === stage)),
  });
  return [extensionAt(0), ...subqueries.map((_, i) => extensionAt(i + 1))];
}

function subqueriesOf({ subquery }: Subquery): Subquery[] {
  return subquery ? [...subqueriesOf(subquery), subquery] : [];
}

/** The fields that a join starts from. A join with no `on` is refused when it is made. */
function keysOf({ on = {} }: Partial<JoinOptions>): string[] {
  return Object.entries<string | readonly string[]>({ ...on }).map(([field, condition]) =>
    typeof condition === 'string' ? field : condition[0]!,
  );
}

function inputsOf(name: string, options: FieldOptions): string[] {
  const { column = name, value, dependencies, bucket } = options;
  if (value) return fieldsIn(value.node);
  if (dependencies) return dependencies.filter((input) => typeof input === 'string');
  return bucket ? [] : [column];
}

function fieldsIn(node: ExpressionNode | undefined): string[] {
  if (typeof node === 'string') return [node];
  if (node?.kind === 'arithmetic') return [node.left, node.right].flatMap(fieldsIn);
  return node && 'of' in node ? fieldsIn(node.of) : [];
}
