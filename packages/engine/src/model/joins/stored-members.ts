import { didYouMean, quote } from '../../language/error';
import type { FieldOptions } from '../../language/extension';
import { toPublicValue } from '../../language/value/public-value';
import type { Task } from '../../scan/async/task';
import { refuseSource } from '../refuse-source';
import type { Runtime } from '../runtime';
import { scanOf } from '../scan-of';
import { fieldOf, type Source } from '../source';
import { scanJoinedTable } from './scan-joined-table';

/** Replaces each `members: 'store.column'` option with the sorted values of that column. */
export function* readStoredMembers(
  fields: Readonly<Record<string, FieldOptions>>,
  stores: ReadonlyMap<string, Source>,
  runtime: Runtime,
): Task<Record<string, FieldOptions>> {
  const read: [string, FieldOptions][] = [];
  for (const [name, options] of Object.entries(fields)) {
    const { members } = options;
    if (typeof members !== 'string') continue;
    const [as, store] = [...stores].find(([alias]) => members.startsWith(`${alias}.`)) ?? [];
    if (!store) {
      refuseSource(
        `The field ${quote(name)} takes its members from ${quote(members)}. Write "store.column", or give a list.${didYouMean(members, stores.keys())}`,
      );
    }
    const { expression, type } = fieldOf({ ...store, name: as! }, members.slice(as!.length + 1));
    const orderBy = [{ column: 0, desc: false }];
    const scan = scanOf(store, { where: [], groups: [expression], aggregates: [], orderBy });
    const [values = []] = (yield* scanJoinedTable(store, scan, runtime)).columns;
    read.push([name, { ...options, members: values.map((value) => toPublicValue(value, type)) }]);
  }
  return { ...fields, ...Object.fromEntries(read) };
}
