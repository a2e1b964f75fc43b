import type { StoreRights } from '../permissions/rights';
import type { ServiceContext } from './context';
import type { ReferenceView, StoreView } from './service';

/** The stores and fields that a user may read, with what they may do to each. */
export async function discoverStores({ stores }: ServiceContext): Promise<StoreView[]> {
  return (await stores()).available.map(toView);
}

/** The references all of whose fields, at both ends, a user may read. */
export async function discoverReferences({
  datastore,
  stores,
}: ServiceContext): Promise<ReferenceView[]> {
  const { available } = await stores();
  const isVisible = (store: string, field: string): boolean =>
    available.some(
      ({ schema }) => schema.name === store && schema.fields.some(({ name }) => name === field),
    );
  return datastore.schema.references
    .filter(({ from, to, on }) =>
      Object.entries(on).every(
        ([owned, target]) => isVisible(from, owned) && isVisible(to, target),
      ),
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
