import { checkKeys, didYouMean, ImkitError, quote } from '../error';
import { bindExpression } from '../expression/bind-expression';
import { nodeOf } from '../expression/field-expression';
import { operand } from '../measure/measure';
import type { MeasureNode } from '../measure/node';
import type { Calendar } from '../time/calendar';
import { FIELD_TYPES, type FieldType } from '../value/value';
import type { FieldOptions } from './definition';
import { DERIVED, fieldOf, withType, type Field, type Fields } from './source';

type Find = (name: string, wanted?: FieldType) => Field;

const FIELD_KEYS = [
  'label',
  'type',
  'format',
  'column',
  'value',
  'function',
  'dependencies',
  'reverse',
];

/** The fields with options applied and new ones added. Definitions may come in any order. */
export function defineFields(
  base: Fields,
  definitions: Readonly<Record<string, FieldOptions>>,
  calendar: Calendar,
): ReadonlyMap<string, Field> {
  const fields = new Map(base.fields);
  const pending = new Map(Object.entries(definitions));
  const path: string[] = [];

  const find: Find = (name, wanted) => {
    const options = pending.get(name);
    // A field may be defined from the column whose name it takes.
    const isOwnColumn =
      path.at(-1) === name && (base.open || base.fields.has(name) || !options?.value);
    if (options && !isOwnColumn) {
      if (path.includes(name)) {
        const cycle = [...path.slice(path.indexOf(name)), name].map(quote).join(' uses ');
        throw new ImkitError(
          'INVALID_SOURCE',
          `Fields of source ${quote(base.name)} form a cycle: ${cycle}. Break it.`,
        );
      }
      path.push(name);
      fields.set(
        name,
        define(name, options, `field ${quote(name)} of source ${quote(base.name)}`, find, calendar),
      );
      pending.delete(name);
      path.pop();
    }
    return fieldOf({ ...base, fields }, name, wanted);
  };

  for (const name of pending.keys()) find(name);
  return fields;
}

function define(
  name: string,
  options: FieldOptions,
  what: string,
  find: Find,
  calendar: Calendar,
): Field {
  const refuse = (problem: string): never => {
    throw new ImkitError('INVALID_SOURCE', `The ${what} ${problem}`);
  };
  checkKeys(options, FIELD_KEYS, 'INVALID_SOURCE', `the ${what}`);
  const { column, value, type, label = name, format } = options;
  if (type !== undefined && !FIELD_TYPES.includes(type)) {
    throw new ImkitError(
      'INVALID_SOURCE',
      `Unknown type ${quote(type)} in the ${what}.${didYouMean(type, FIELD_TYPES)}`,
    );
  }
  if ([column, value, options.function].filter((given) => given !== undefined).length > 1) {
    refuse('has more than one of column, value and function. Keep one.');
  }
  if (options.function) return derive({ name, label, format }, options, find, refuse);

  let base: Field;
  if (value) {
    const context = {
      fieldOf: find,
      calendar,
      owner: `The ${what}`,
      code: 'INVALID_SOURCE',
    } as const;
    const expression = bindExpression(nodeOf(value, `The ${what}`), context, type ?? 'string');
    base = { name, label, type: expression.type, expression };
  } else {
    base = find(column ?? name);
  }
  const isWorkedOut = !base.untyped && (base.expression.kind !== 'column' || base.derived);
  if (type && type !== base.type && isWorkedOut) {
    refuse(
      `is worked out as type ${base.type}, so it cannot be of type ${type}. Leave out the type.`,
    );
  }
  return {
    ...(type ? { ...withType(base, type), untyped: false } : base),
    name,
    label: column === undefined ? (options.label ?? base.label) : label,
    format: format ?? base.format,
  };
}

function derive(
  shown: Pick<Field, 'name' | 'label' | 'format'>,
  { function: map, dependencies = [], reverse, type = 'string' }: FieldOptions,
  find: Find,
  refuse: (problem: string) => never,
): Field {
  const { name } = shown;
  const levels = dependencies.filter((dependency) => typeof dependency === 'string');
  if (levels.length === 0)
    refuse(
      'needs a field among its dependencies. To calculate from measures alone, use combine().',
    );
  if (levels.includes(name)) refuse('depends on itself. Give it another name.');
  if (reverse && levels.length > 1) refuse('has a reverse, so it can depend on only one field.');
  levels.forEach((level) => find(level));
  const of = dependencies.map((dependency): MeasureNode =>
    typeof dependency === 'string'
      ? { kind: 'member', level: dependency }
      : operand(dependency, 'A dependency'),
  );
  return {
    ...shown,
    type,
    expression: { kind: 'column', type, name, join: DERIVED },
    derived: {
      levels,
      measure: { kind: 'mapped', of, map: map!, type: undefined },
      followsFilters: levels.length < dependencies.length,
      reverse,
    },
    unfilterable: reverse
      ? undefined
      : `The field ${quote(name)} is derived by a function and has no reverse, so a filter on it is not applied. Add reverse to its options.`,
  };
}
