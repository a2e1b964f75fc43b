import { checkKeys, didYouMean, quote } from '../../language/error';
import type { FieldOptions } from '../../language/extension';
import { nodeOf } from '../../language/field-expression';
import { toFilter } from '../../language/filter/to-filter';
import { resolveCalendar, type Calendar } from '../../language/time/calendar';
import { FIELD_TYPES, isTime, type FieldType } from '../../language/value/value';
import { isElement } from '../../scan/lists';
import { refuseSource } from '../refuse-source';
import { fieldOf, withType, type Field, type Fields } from '../source';
import { bindExpression } from './bind-expression';
import { derivedField } from './derived-field';
import { checkNotList, listField } from './list-field';
import { spanOf } from './value-span';

type Find = (name: string, wanted?: FieldType) => Field;

const FIELD_KEYS = [
  'label',
  'type',
  'list',
  'timeZone',
  'format',
  'column',
  'value',
  'function',
  'dependencies',
  'reverse',
  'bucket',
  'members',
  'compare',
  'folder',
  'hidden',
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
        refuseSource(`Fields of source ${quote(base.name)} form a cycle: ${cycle}. Break it.`);
      }
      path.push(name);
      const description = `field ${quote(name)} of source ${quote(base.name)}`;
      fields.set(
        name,
        withListingOptions(
          define(name, options, description, find, calendar, base),
          options,
          calendar,
        ),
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
  description: string,
  find: Find,
  calendar: Calendar,
  source: Fields,
): Field {
  const findInput: Find = (input, wanted) =>
    checkNotList(find(input, wanted), `to compute the ${description}`);
  const refuse = (problem: string): never => refuseSource(`The ${description} ${problem}`);
  checkKeys(options, FIELD_KEYS, 'INVALID_SOURCE', `the ${description}`);
  const { column, value, type, label = name, format } = options;
  if (type !== undefined && !FIELD_TYPES.includes(type)) {
    refuseSource(
      `Unknown type ${quote(type)} in the ${description}.${didYouMean(type, FIELD_TYPES)}`,
    );
  }
  if (
    [column, value, options.function, options.bucket].filter((given) => given !== undefined)
      .length > 1
  ) {
    refuse('has more than one of column, value, function and bucket. Keep one.');
  }
  if (
    options.timeZone !== undefined &&
    (value || options.function || options.bucket || !type || !isTime(type))
  ) {
    refuse(
      'has a timeZone, which only applies to a column with a date, datetime or timestamp type.',
    );
  }
  if (options.list !== undefined && typeof options.list !== 'boolean')
    refuse(`has ${quote(options.list)} as list. Give true, and the elements' type as type.`);
  if (options.list && (value ?? options.function ?? options.bucket))
    refuse('is a list, so it needs a column of arrays.');
  if (options.function ?? options.bucket)
    return derivedField({ name, label, format }, options, findInput, refuse);

  let base: Field;
  if (value) {
    const context = {
      fieldOf: findInput,
      calendar,
      errorSubject: `The ${description}`,
      code: 'INVALID_SOURCE',
    } as const;
    const expression = bindExpression(
      nodeOf(value, `The ${description}`),
      context,
      type ?? 'string',
    );
    base = { name, label, type: expression.type, expression };
  } else {
    base = find(column ?? name);
    if (options.list || isElement(base.expression))
      base = listField(base, type, source, description);
  }
  const isComputed = !base.untyped && (base.expression.kind !== 'column' || base.derived);
  if (type && type !== base.type && isComputed) {
    refuse(
      `is worked out as type ${base.type}, so it cannot be of type ${type}. Leave out the type.`,
    );
  }
  const ownZone = options.timeZone ?? (base.mayBeLocal && type === 'datetime' ? 'UTC' : undefined);
  const { timeZone } = ownZone === undefined ? calendar : resolveCalendar({ timeZone: ownZone });
  return {
    ...(type ? { ...declare(base, type, timeZone), untyped: false } : base),
    name,
    label: column === undefined ? (options.label ?? base.label) : label,
    format: format ?? base.format,
  };
}

/** Reads a field as its declared type. A date and a datetime are both local, so need no zone. */
function declare(field: Field, type: FieldType, timeZone: string): Field {
  const isLocal = (each: FieldType): boolean => each === 'date' || each === 'datetime';
  const needsZone = type !== field.type && !(isLocal(field.type) && isLocal(type));
  return withType(field, type, needsZone ? timeZone : undefined);
}

function withListingOptions(
  field: Field,
  { folder, hidden, members, compare = field.compare }: FieldOptions,
  calendar: Calendar,
): Field {
  if (typeof members === 'string') {
    refuseSource(
      `The field ${quote(field.name)} needs a list as its members. Only a source's own fields can take them from a store.`,
    );
  }
  if (compare !== undefined && typeof compare !== 'function') {
    refuseSource(
      `The field ${quote(field.name)} has ${quote(compare)} as compare. Give a function of two texts.`,
    );
  }
  if (compare && field.type !== 'string') {
    refuseSource(
      `The field ${quote(field.name)} is of type ${field.type}, but compare only orders text. List its members instead.`,
    );
  }
  const values = members && toFilter({ field: field.name, values: members }).values;
  return {
    ...field,
    folder,
    hidden,
    compare,
    members: values?.map((value) => (value === null ? null : spanOf(field, value, calendar).start)),
  };
}
