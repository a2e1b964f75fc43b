export type { AccessOptions } from './access';
export { createHandler, type Handler, type HandlerOptions } from './create-handler';
