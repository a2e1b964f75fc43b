import { checkKeys, quote } from '@imkit/engine';
import { isRecord } from '../row/value';
import type { DuplicateHandler, DuplicateHandlers, StoreDescription } from '../schema/description';
import { refuseSchema } from '../schema/parse-store';

/** A store's duplicate handlers, with both cases filled in. */
export type ResolvedHandlers = Readonly<Record<keyof DuplicateHandlers, DuplicateHandler>>;

const BUILT_IN: readonly unknown[] = ['replace', 'keep', 'throw'];

/** Validates a store's `onDuplicate`, and expands it to a handler for each case. */
export function parseHandlers(
  store: string,
  { key = [], onDuplicate }: StoreDescription,
): ResolvedHandlers {
  const where = `onDuplicate of store ${quote(store)}`;
  if (onDuplicate !== undefined && key.length === 0) {
    refuseSchema(`The ${where} would never be used. Give the store a key.`);
  }
  const both = (
    isRecord(onDuplicate) ? onDuplicate : { inTransaction: onDuplicate, inStore: onDuplicate }
  ) as DuplicateHandlers;
  checkKeys(both, ['inTransaction', 'inStore'], 'INVALID_SCHEMA', where);
  const { inTransaction = 'replace', inStore = 'replace' } = both;
  for (const handler of [inTransaction, inStore]) {
    if (typeof handler === 'function' || BUILT_IN.includes(handler)) continue;
    refuseSchema(
      `The ${where} is ${quote(handler)}. Use "replace", "keep", "throw" or a function.`,
    );
  }
  return { inTransaction, inStore };
}
