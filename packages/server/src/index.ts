export { createHandler, type Handler, type HandlerOptions } from './create-handler';
export { nodeRequestOf, toNodeListener } from './http/node-listener';
export type {
  DatastorePermissions,
  FieldPermissions,
  Identity,
  StorePermissions,
} from './permissions/permissions';
export type {
  BranchChange,
  BranchView,
  DatastoreHook,
  DatastoreService,
  EditOperation,
  EditResult,
  FieldView,
  NewBranch,
  ReferenceView,
  RowPage,
  RowQuery,
  StoreView,
} from './rest/service';
