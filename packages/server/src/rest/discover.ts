import type { StoreRights } from '../permissions/rights';
import type { Context } from './context';
import type { ReferenceView, StoreView } from './service';

/** The stores and fields that a user may read, with what they may do to each. */
export async function discoverStores({ stores }: Context): Promise<StoreView[]> {
  return (await stores()).open.map(toView);
}

/** The references all of whose fields, at both ends, a user may read. */
export async function discoverReferences({ datastore, stores }: Context): Promise<ReferenceView[]> {
  const { open } = await stores();
  const shows = (store: string, field: string): boolean =>
    open.some(
      ({ schema }) => schema.name === store && schema.fields.some(({ name }) => name === field),
    );
  return datastore.schema.references
    .filter(({ from, to, on }) =>
      Object.entries(on).every(([owned, target]) => shows(from, owned) && shows(to, target)),
    )
    .map(({ name, from, to, on }) => ({ name, from, to, on }));
}

function toView({ schema, writable, canInsert, canDelete }: StoreRights): StoreView {
  const canUpdate = writable.length > 0;
  return {
    name: schema.name,
    fields: schema.fields.map((field) => ({ ...field, canUpdate: writable.includes(field.name) })),
    key: schema.key,
    canEdit: canInsert || canUpdate || canDelete,
    canInsert,
    canUpdate,
    canDelete,
  };
}
