import { didYouMean, ImkitError, quote } from '../error';
import type { Provider } from '../scan/provider';
import type { Expression, Join } from '../scan/scan';
import type { FieldType } from '../value/value';

/** A field of a source. */
export interface Field {
  readonly name: string;
  /** The name that people see. The default is `name`. */
  readonly label: string;
  readonly type: FieldType;
  readonly format?: Intl.NumberFormatOptions | undefined;
  /** How a scan reads the field. */
  readonly expression: Expression;
  /** The field has no value to tell its type from, so it can be read as any. */
  readonly untyped?: boolean | undefined;
}

/** A source whose provider has described it. */
export interface Source {
  readonly name: string;
  readonly provider: Provider;
  readonly table: string;
  readonly joins: readonly Join[];
  readonly fields: ReadonlyMap<string, Field>;
  readonly hierarchies: ReadonlyMap<string, readonly string[]>;
  /** The source has no rows to tell its fields from, so any name reads as an empty field. */
  readonly open: boolean;
}

/** Finds a field or says which one was probably meant. An untyped one becomes the `wanted` type. */
export function fieldOf(
  source: Pick<Source, 'name' | 'fields' | 'open'>,
  name: string,
  wanted: FieldType = 'string',
): Field {
  const field = source.fields.get(name);
  if (field) return field.untyped ? withType(field, wanted) : field;
  if (source.open) {
    const expression = { kind: 'column', type: wanted, name } as const;
    return { name, label: name, type: wanted, expression, untyped: true };
  }
  const hint = didYouMean(name, source.fields.keys());
  const message = `Unknown field ${quote(name)} in source ${quote(source.name)}.${hint}`;
  throw new ImkitError('UNKNOWN_FIELD', message);
}

/** The field, read as another type. */
export function withType(field: Field, type: FieldType): Field {
  return { ...field, type, expression: { ...field.expression, type } };
}
