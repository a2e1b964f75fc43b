import { ImkitError, quote } from '@imkit/engine';
import type { FieldSchema } from '../schema/schema';
import { codecOf, type EncodedCell } from './codec';
import type { StoreValue } from './store-value';

/** Whether a value is a record of named values, and not an array, a Date, a Map or null. */
export function isRecord(input: unknown): input is Readonly<Record<string, unknown>> {
  return Object.prototype.toString.call(input) === '[object Object]';
}

/** Explains why an input is invalid for a field. */
export function invalidValueMessage(field: FieldSchema, input: unknown): string {
  return `${formatInput(input)} does not fit. It must be ${codecOf(field).expected}.`;
}

/** Formats an input for an error message, including values that JSON would hide. */
export function formatInput(input: unknown): string {
  if (input instanceof Date && Number.isNaN(input.getTime())) return 'An invalid Date';
  return input instanceof RegExp ? String(input) : quote(input);
}

/** Encodes a value. Throws `INVALID_VALUE` if it is invalid for the field. */
export function encodeValue(field: FieldSchema, input: unknown): EncodedCell {
  const cell = input === null ? null : codecOf(field).encode(input);
  if (cell !== undefined) return cell;
  const message = `For the field ${quote(field.name)}, ${invalidValueMessage(field, input)}`;
  throw new ImkitError('INVALID_VALUE', message);
}

/** Converts a value to the form that rows return. Throws `INVALID_VALUE` if it is invalid. */
export function normalizeValue(field: FieldSchema, input: unknown): StoreValue {
  const cell = encodeValue(field, input);
  return cell === null ? null : codecOf(field).decode(cell);
}
