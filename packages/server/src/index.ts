export type { AccessOptions } from './access';
export { createHandler, type Handler, type HandlerOptions } from './create-handler';
export type { Limits } from './limits';
export { nodeRequestOf, toNodeListener } from './node-listener';
export type {
  FieldPermissions,
  Identity,
  Permissions,
  Principals,
  StorePermissions,
} from './permissions/permissions';
export type * from './rest/service';
