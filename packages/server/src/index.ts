export { createHandler, type ClosableHandler, type Handler } from './create-handler';
export type { HandlerOptions } from './handler-options';
export type { CacheOutcome, ScanEvent } from './operate/scan-event';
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
