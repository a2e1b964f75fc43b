import type { parseSet, StoreValue } from '@imkit/datastore';
import { limitError } from '../limits/limit-error';
import type { Limits } from '../limits/limits';

type Procedures = ReturnType<typeof parseSet>;

const VECTOR_ITEM_BYTES = 8;

/**
 * Holds the updates of one edit to `maxUpdateBytes`. An update writes its values into every row
 * that it matches, so a small request could otherwise fill the memory or the disk.
 */
export class UpdateBudget {
  #spent = 0;

  constructor(private readonly limits: Limits) {}

  /** Call it before an update. Throws if the update would exceed the limit. */
  async spend(procedures: Procedures, countRows: () => Promise<number>): Promise<void> {
    const bytes = bytesPerRow(procedures);
    if (bytes === 0) return;
    this.#spent += bytes * (await countRows());
    if (this.#spent > this.limits.maxUpdateBytes) throw limitError('maxUpdateBytes', this.limits);
  }
}

/** The bytes of the request's texts and vectors that end up in a row, copies of them included. */
function bytesPerRow(procedures: Procedures): number {
  const sizes = new Map<string, number>();
  for (const each of procedures) {
    if (each.kind === 'set') sizes.set(each.field, sizeOf(each.value));
    if (each.kind === 'copy') sizes.set(each.field, sizes.get(each.from) ?? 0);
  }
  return [...sizes.values()].reduce((total, size) => total + size, 0);
}

function sizeOf(value: StoreValue): number {
  if (typeof value === 'string') return Buffer.byteLength(value);
  return Array.isArray(value) ? value.length * VECTOR_ITEM_BYTES : 0;
}
