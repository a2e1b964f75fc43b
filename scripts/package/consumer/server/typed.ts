// Only type-checked.
import { createServer } from 'node:http';
import { createEngine } from 'imkit/engine';
import { createHandler, toNodeListener } from 'imkit/server';

const handler = createHandler({ engine: createEngine({ sources: {} }), public: true });

export const response: Promise<Response> = handler(new Request(''));
export const server = createServer(toNodeListener(handler));
