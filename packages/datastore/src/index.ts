export type { CustomCondition, StoreCondition, StoreWhere } from './condition/condition';
export { parseWhere } from './condition/parse-where';
export { createDatastore } from './create-datastore';
export type * from './datastore';
export type { DatastoreOptions } from './options';
export { parseSet } from './procedure/parse-set';
export {
  procedureFields,
  type Computation,
  type CustomProcedure,
  type StoreSet,
} from './procedure/procedure';
export type * from './requests';
export type { RowInput, RowKey, RowPatch, StoreRow } from './row/row';
export { RowError } from './row/row-error';
export type { StoreValue } from './row/store-value';
export type * from './schema/description';
export {
  findField,
  findStore,
  type DatastoreSchema,
  type FieldSchema,
  type IndexSchema,
  type ReferenceSchema,
  type StoreSchema,
} from './schema/schema';
export * from './schema/store-shape';
export * from './source';
