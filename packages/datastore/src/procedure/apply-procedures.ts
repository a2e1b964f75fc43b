import { ImkitError, isoTime, quote } from '@imkit/engine';
import type { StoreRow } from '../row/row';
import { cellReader, unknownField } from '../row/row-codec';
import { RowError } from '../row/row-error';
import type { StoreValue } from '../row/store-value';
import { isRecord, valueOf } from '../row/value';
import { codecOf } from '../row/codec';
import { findField, type StoreSchema } from '../schema/schema';
import type { Computation, Procedure } from './procedure';

/** A procedure that no longer depends on when it runs. */
export type FixedProcedure = Exclude<Procedure, { kind: 'currentDate' }>;

/** Gives every field and row the same current time. A date or a datetime takes it in UTC. */
export function fixProcedures(
  store: StoreSchema,
  procedures: readonly Procedure[],
): FixedProcedure[] {
  const now = isoTime(Date.now());
  return procedures.map((procedure) => {
    if (procedure.kind === 'copy' || procedure.kind === 'compute') return procedure;
    if (procedure.kind !== 'set' && procedure.kind !== 'currentDate') {
      const message = `${quote(procedure)} is not a procedure from parseSet. Give other changes as set.`;
      throw new ImkitError('INVALID_QUERY', message);
    }
    const field = findField(store, procedure.field);
    const time = field.type === 'date' ? now.slice(0, 10) : now;
    const value = valueOf(field, procedure.kind === 'set' ? procedure.value : time);
    return { kind: 'set', field: field.name, value };
  });
}

/** Compiles procedures into a function that edits a row, given its position among those matched. */
export function rowEditor(
  store: StoreSchema,
  procedures: readonly FixedProcedure[],
): (row: StoreRow, position: number) => void {
  const readers = new Map(
    store.fields.map((field) => {
      const [read, codec] = [cellReader(store, field), codecOf(field)];
      const respell = (input: unknown, position: number): StoreValue => {
        const cell = read(input, position);
        return cell === null ? null : codec.write(cell);
      };
      return [field.name, respell];
    }),
  );

  function compute({ reads, writes, compute }: Computation, row: StoreRow, position: number): void {
    const place = { store: store.name, row: position };
    const patch: unknown = compute(Object.fromEntries(reads.map((field) => [field, row[field]!])));
    if (!isRecord(patch)) {
      throw new RowError(place, 'The function that updates it must return an object, at once.');
    }
    for (const [field, input] of Object.entries(patch)) {
      const read = readers.get(field);
      if (!read) throw unknownField(store, position, field);
      if (!writes.includes(field)) {
        throw new RowError(
          { ...place, field },
          'The procedure sets it, and must list it in writes.',
        );
      }
      if (input !== undefined) row[field] = read(input, position);
    }
  }

  return (row, position) => {
    for (const procedure of procedures) {
      if (procedure.kind === 'compute') compute(procedure, row, position);
      else if (procedure.kind === 'set') row[procedure.field] = procedure.value;
      else row[procedure.field] = readers.get(procedure.field)!(row[procedure.from], position);
    }
  };
}
