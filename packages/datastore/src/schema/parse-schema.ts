import { checkKeys, didYouMean, quote } from '@imkit/engine';
import type { DatastoreOptions } from '../options';
import { isRecord } from '../row/value';
import type { ReferenceDescription } from './description';
import { checkName, checkIndexFields, parseStore, refuseSchema } from './parse-store';
import {
  findField,
  namesOf,
  sameFields,
  typeText,
  type DatastoreSchema,
  type FieldSchema,
  type IndexSchema,
  type ReferenceSchema,
  type StoreSchema,
} from './schema';

/** Validates the stores and references, and fills in defaults and implied indexes. */
export function parseSchema({ stores, references = {} }: DatastoreOptions): DatastoreSchema {
  if (!isRecord(stores) || !isRecord(references)) {
    refuseSchema(
      "A datastore needs its stores and references by name, such as { stores: { sales: { fields: { id: 'int' } } } }.",
    );
  }
  const parsedStores = Object.entries(stores).map(([name, store]) => parseStore(name, store));
  const links = Object.entries(references).map(([name, each]) =>
    parseReference(name, each, parsedStores),
  );
  checkNoDuplicates(links);
  for (const { name } of parsedStores) checkNoCycles([name], links);
  return {
    stores: parsedStores.map((store) => ({ ...store, indexes: indexesOf(store, links) })),
    references: links,
  };
}

function parseReference(
  name: string,
  description: ReferenceDescription,
  stores: readonly StoreSchema[],
): ReferenceSchema {
  const where = `reference ${quote(name)}`;
  checkName(name, 'A reference');
  if (!isRecord(description) || !isRecord(description.on)) {
    refuseSchema(`The ${where} needs from, to and on, such as on: { productId: 'id' }.`);
  }
  checkKeys(description, ['from', 'to', 'on', 'dontIndexOwner'], 'INVALID_SCHEMA', where);
  const { from, to, on, dontIndexOwner = false } = description;
  const resolveFields = (store: string, fields: string[]): FieldSchema[] => {
    const found =
      stores.find((each) => each.name === store) ??
      refuseSchema(
        `The ${where} has the unknown store ${quote(store)}.${didYouMean(store, namesOf(stores))}`,
      );
    return checkIndexFields(found, fields, `The ${where}`).map((field) => findField(found, field));
  };
  const [owners, targets] = [
    resolveFields(from, Object.keys(on)),
    resolveFields(to, Object.values(on)),
  ];
  for (const [i, owner] of owners.entries()) {
    const target = targets[i]!;
    if (owner.type === target.type || [owner, target].every(isInteger)) continue;
    refuseSchema(
      `The ${where} maps ${quote(owner.name)} (${typeText(owner)}) to ${quote(target.name)} (${typeText(target)}). Give them the same type.`,
    );
  }
  return { name, from, to, on: { ...on }, dontIndexOwner };
}

function isInteger({ type }: FieldSchema): boolean {
  return type === 'int' || type === 'long';
}

function checkNoDuplicates(references: readonly ReferenceSchema[]): void {
  const seen = new Map<string, string>();
  for (const { name, from, to, on } of references) {
    const link = JSON.stringify([from, to, Object.entries(on).sort()]);
    if (seen.has(link)) {
      refuseSchema(
        `The references ${quote(seen.get(link))} and ${quote(name)} link the same fields. Remove one.`,
      );
    }
    seen.set(link, name);
  }
}

function checkNoCycles(path: readonly string[], references: readonly ReferenceSchema[]): void {
  for (const { to } of references.filter(({ from }) => from === path.at(-1))) {
    if (path.includes(to)) {
      const cycle = [...path.slice(path.indexOf(to)), to].map(quote).join(' → ');
      refuseSchema(`The references form a cycle: ${cycle}. Remove one of them.`);
    }
    checkNoCycles([...path, to], references);
  }
}

/**
 * A store's own indexes and those that references need: one per set of fields, unique ones first.
 */
function indexesOf(store: StoreSchema, references: readonly ReferenceSchema[]): IndexSchema[] {
  const wanted = [
    ...store.indexes,
    ...references.flatMap(({ from, to, on, dontIndexOwner }) => {
      if (to === store.name) return { fields: Object.values(on), unique: true };
      return from === store.name && !dontIndexOwner
        ? { fields: Object.keys(on), unique: false }
        : [];
    }),
  ].sort((a, b) => Number(b.unique) - Number(a.unique));
  return wanted.filter(
    (index) => wanted.find(({ fields }) => sameFields(fields, index.fields)) === index,
  );
}
