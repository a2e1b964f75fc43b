import type * as v from 'valibot';
import { RequestError } from '../http/request-error';
import type { DatastoreService } from './service';

/** The parameters in a request's path. Those that the route does not have are empty. */
export interface PathParams {
  /** The path at which the handler is mounted. */
  readonly mount: string;
  readonly branch: string;
  readonly store: string;
}

/** The parsed request that a route receives. */
export interface RouteRequest<Body> extends PathParams {
  readonly service: DatastoreService;
  readonly search: URLSearchParams;
  readonly body: Body;
}

/** One operation of the REST API. Both the server and the OpenAPI document are driven by it. */
export interface RestRoute<Body = unknown, Result = unknown> {
  readonly method: 'GET' | 'POST' | 'PATCH' | 'DELETE';
  readonly path: string;
  readonly summary: string;
  /** The query parameters that the route accepts, each with its description and JSON Schema. */
  readonly search?: Readonly<Record<string, { description: string; schema: object }>>;
  readonly body?: v.GenericSchema<Body>;
  /** The schema of the response body. Without one, the response is an empty 204. */
  readonly response?: v.GenericSchema<Result>;
  readonly status?: 201;
  /** Whether the route changes data, so that its outcome is awaited even past the time limit. */
  readonly writes?: true;
  run(request: RouteRequest<Body>): Promise<NoInfer<Result>>;
}

/** What every route's path starts with, after the path at which the handler is mounted. */
export const PREFIX = '/datastore';

/** The routes that match a URL's path, one for each method. The longest match wins. */
export function matchRoutes(
  pathname: string,
  routes: readonly RestRoute[],
): { routes: RestRoute[]; params: PathParams } | undefined {
  // A handler does not know where it is mounted, so only the end of the path is matched.
  const matches = routes.flatMap(({ path }) => {
    const match = patternOf(path).exec(pathname);
    return match ? { path, match } : [];
  });
  const [best] = matches.sort((a, b) => a.match.index - b.match.index);
  if (!best) return undefined;
  const { branch = '', store = '' } = best.match.groups ?? {};
  return {
    routes: routes.filter(({ path }) => path === best.path),
    params: {
      mount: pathname.slice(0, best.match.index),
      branch: decode(branch),
      store: decode(store),
    },
  };
}

function patternOf(path: string): RegExp {
  const pattern = path.replaceAll('.', '\\.').replace(/\{(\w+)\}/g, '(?<$1>[^/]+)');
  return new RegExp(`${PREFIX}${pattern}/?$`);
}

function decode(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    throw new RequestError('INVALID_REQUEST', 'The path has a bad escape. Use encodeURIComponent.');
  }
}
