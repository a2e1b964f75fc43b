import { ImkitError, quote } from '@imkit/engine';
import type { FieldSchema } from '../schema/schema';
import { codecOf, type Cell } from './codec';
import type { StoreValue } from './store-value';

/** Whether something is an object with named values, as JSON has them. */
export function isRecord(input: unknown): input is Readonly<Record<string, unknown>> {
  return Object.prototype.toString.call(input) === '[object Object]';
}

/** Says why a field does not take an input. */
export function problemOf(field: FieldSchema, input: unknown): string {
  return `${shown(input)} does not fit. It must be ${codecOf(field).expected}.`;
}

/** An input as a message gives it, even one that JSON would hide. */
export function shown(input: unknown): string {
  if (input instanceof Date && Number.isNaN(input.getTime())) return 'An invalid Date';
  return input instanceof RegExp ? String(input) : quote(input);
}

/** The cell of a value. Throws `INVALID_VALUE` if the field's type does not hold it. */
export function cellOf(field: FieldSchema, input: unknown): Cell {
  const cell = input === null ? null : codecOf(field).read(input);
  if (cell !== undefined) return cell;
  const message = `For the field ${quote(field.name)}, ${problemOf(field, input)}`;
  throw new ImkitError('INVALID_VALUE', message);
}

/** A value as rows spell it. Throws `INVALID_VALUE` if the field's type does not hold it. */
export function valueOf(field: FieldSchema, input: unknown): StoreValue {
  const cell = cellOf(field, input);
  return cell === null ? null : codecOf(field).write(cell);
}
