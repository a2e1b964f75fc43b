import { quote } from '../../language/error';
import type { FieldOptions } from '../../language/extension';
import { operand } from '../../language/measure/measure';
import type { MeasureNode } from '../../language/measure/node';
import { nodesOf } from '../../language/measure/walk-node';
import { DERIVED, type Field } from '../source';

/** The kinds of measure that read no rows. */
const ROWLESS: readonly MeasureNode['kind'][] = [
  'member',
  'mapped',
  'constant',
  'context',
  'arithmetic',
  'switch',
];

/** Defines a field from its `function` or `bucket` option. */
export function derivedField(
  display: Pick<Field, 'name' | 'label' | 'format'>,
  options: FieldOptions,
  find: (name: string) => Field,
  refuse: (problem: string) => never,
): Field {
  const { name } = display;
  const { reverse, bucket, type = 'string' } = options;
  const measure = bucket ? operand(bucket, `The bucket of ${quote(name)}`) : functionNode(options);
  const nodes = nodesOf(measure);
  const levels = [
    ...new Set(
      nodes.flatMap((node) => (node.kind === 'member' || node.kind === 'switch' ? node.level : [])),
    ),
  ];
  if (levels.length === 0) {
    refuse(
      bucket
        ? 'needs a level to put in buckets. Read one with member().'
        : 'needs a field among its dependencies. To calculate from measures alone, use combine().',
    );
  }
  if (levels.includes(name)) refuse('depends on itself. Give it another name.');
  if (reverse && levels.length > 1) refuse('has a reverse, so it can depend on only one field.');
  levels.forEach((level) => find(level));
  return {
    ...display,
    type,
    expression: { kind: 'column', type, name, join: DERIVED },
    derived: {
      levels,
      measure,
      followsFilters: nodes.some(({ kind }) => !ROWLESS.includes(kind)),
      reverse,
    },
    unfilterable:
      (reverse ?? bucket)
        ? undefined
        : `The field ${quote(name)} is derived by a function and has no reverse, so a filter on it is not applied. Add reverse to its options.`,
  };
}

function functionNode({ function: map, dependencies = [] }: FieldOptions): MeasureNode {
  const of = dependencies.map((dependency): MeasureNode =>
    typeof dependency === 'string'
      ? { kind: 'member', level: dependency }
      : operand(dependency, 'A dependency'),
  );
  return { kind: 'mapped', of, map: map!, type: undefined };
}
