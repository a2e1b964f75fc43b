import { WIRE_VERSION } from '@imkit/engine';
import { toJsonSchemaDefs } from '@valibot/to-json-schema';
import type * as v from 'valibot';
import type { RestRoute } from './route';
import { SCHEMAS } from './schemas';

/** Builds the OpenAPI 3.1 document. It names no store, so it is the same for all users. */
export function openApiDocument(
  routes: Readonly<Record<string, RestRoute>>,
  url: string,
): Record<string, unknown> {
  const names = new Map<v.GenericSchema, string>(
    Object.entries(SCHEMAS).map(([name, schema]) => [schema, name]),
  );
  const paths: Record<string, Record<string, object>> = {};
  for (const [operationId, route] of Object.entries(routes)) {
    const content = (schema: v.GenericSchema): object => {
      if (!names.has(schema)) names.set(schema, `${operationId}Answer`);
      return { 'application/json': { schema: { $ref: pointerTo(names.get(schema)!) } } };
    };
    const { method, path, summary, body, response, status = 200 } = route;
    (paths[path] ??= {})[method.toLowerCase()] = {
      operationId,
      summary,
      parameters: parametersOf(route),
      requestBody: body && { required: true, content: content(body) },
      responses: {
        [response ? status : 204]: {
          description: 'Success',
          content: response && content(response),
        },
        default: { description: 'A refusal or a failure', content: content(SCHEMAS.Failure) },
      },
    };
  }
  const schemas = toJsonSchemaDefs(
    Object.fromEntries(Array.from(names, ([schema, name]) => [name, schema])),
    { target: 'draft-2020-12', overrideRef: ({ referenceId }) => pointerTo(referenceId) },
  );
  return {
    openapi: '3.1.0',
    info: { title: 'imkit datastore', version: String(WIRE_VERSION) },
    servers: [{ url }],
    paths,
    components: { schemas },
  };
}

function pointerTo(name: string): string {
  return `#/components/schemas/${name}`;
}

function parametersOf({ path, search = {} }: RestRoute): object[] {
  const inPath = Array.from(path.matchAll(/\{(\w+)\}/g), ([, name]) => ({
    name,
    in: 'path',
    required: true,
    schema: { type: 'string' },
  }));
  const inQuery = Object.entries(search).map(([name, rest]) => ({ name, in: 'query', ...rest }));
  return [...inPath, ...inQuery];
}
