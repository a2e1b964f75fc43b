import { ImkitError, isoTime, quote } from '@imkit/engine';
import type { StoreRow } from '../row/row';
import { cellEncoder, unknownFieldError } from '../row/row-codec';
import { RowError } from '../row/row-error';
import type { StoreValue } from '../row/store-value';
import { isRecord, normalizeValue } from '../row/value';
import { codecOf } from '../row/codec';
import { findField, type StoreSchema } from '../schema/schema';
import type { Computation, Procedure } from './procedure';

/** A procedure in which `currentDate` has been resolved to a value. */
export type ResolvedProcedure = Exclude<Procedure, { kind: 'currentDate' }>;

/**
 * Validates procedures, and resolves `currentDate` to one time for every field and row. A date or a
 * datetime field gets that time in UTC.
 */
export function resolveProcedures(
  store: StoreSchema,
  procedures: readonly Procedure[],
): ResolvedProcedure[] {
  const now = isoTime(Date.now());
  return procedures.map((procedure) => {
    if (procedure.kind === 'copy' || procedure.kind === 'compute') return procedure;
    if (procedure.kind !== 'set' && procedure.kind !== 'currentDate') {
      const message = `${quote(procedure)} is not a procedure from parseSet. Give other changes as set.`;
      throw new ImkitError('INVALID_QUERY', message);
    }
    const field = findField(store, procedure.field);
    const time = field.type === 'date' ? now.slice(0, 10) : now;
    const value = normalizeValue(field, procedure.kind === 'set' ? procedure.value : time);
    return { kind: 'set', field: field.name, value };
  });
}

/**
 * Compiles procedures into a function that edits a row in place. `position` is the row's index
 * among the matched rows, for error messages.
 */
export function rowEditor(
  store: StoreSchema,
  procedures: readonly ResolvedProcedure[],
): (row: StoreRow, position: number) => void {
  const normalizers = new Map(
    store.fields.map((field) => {
      const [encode, codec] = [cellEncoder(store, field), codecOf(field)];
      const normalize = (input: unknown, position: number): StoreValue => {
        const cell = encode(input, position);
        return cell === null ? null : codec.decode(cell);
      };
      return [field.name, normalize];
    }),
  );

  function compute({ reads, writes, compute }: Computation, row: StoreRow, position: number): void {
    const place = { store: store.name, row: position };
    const patch: unknown = compute(Object.fromEntries(reads.map((field) => [field, row[field]!])));
    if (!isRecord(patch)) {
      throw new RowError(place, 'The function that updates it must return an object, at once.');
    }
    for (const [field, input] of Object.entries(patch)) {
      const normalize = normalizers.get(field);
      if (!normalize) throw unknownFieldError(store, position, field);
      if (!writes.includes(field)) {
        throw new RowError(
          { ...place, field },
          'The procedure sets it, and must list it in writes.',
        );
      }
      if (input !== undefined) row[field] = normalize(input, position);
    }
  }

  return (row, position) => {
    for (const procedure of procedures) {
      if (procedure.kind === 'compute') compute(procedure, row, position);
      else if (procedure.kind === 'set') row[procedure.field] = procedure.value;
      else row[procedure.field] = normalizers.get(procedure.field)!(row[procedure.from], position);
    }
  };
}
