import type * as v from 'valibot';
import { Refusal } from '../refusal';
import type { DatastoreService } from './service';

/** The parts of a request's path. Those that a route has no braces for are empty. */
export interface Place {
  /** The path at which the handler is mounted. */
  readonly mount: string;
  readonly branch: string;
  readonly store: string;
}

/** What a route is given of a request. */
export interface Call<Body> extends Place {
  readonly service: DatastoreService;
  readonly search: URLSearchParams;
  readonly body: Body;
}

/** One operation of the REST API. It is both served and documented from this. */
export interface Route<Body = unknown, Answer = unknown> {
  readonly method: 'GET' | 'POST' | 'PATCH' | 'DELETE';
  readonly path: string;
  readonly summary: string;
  /** The parameters that the URL may have, each with what it means. */
  readonly search?: Readonly<Record<string, { description: string; schema: object }>>;
  readonly body?: v.GenericSchema<Body>;
  /** Without one, the answer is an empty 204. */
  readonly answer?: v.GenericSchema<Answer>;
  readonly status?: 201;
  /** Whether it changes anything, so that its outcome must be waited for. */
  readonly writes?: true;
  run(call: Call<Body>): Promise<NoInfer<Answer>>;
}

/** What every route's path starts with, after the path at which the handler is mounted. */
export const PREFIX = '/datastore';

/** The routes that a URL's path leads to, one for each method. The longest match wins. */
export function routesAt(
  pathname: string,
  routes: readonly Route[],
): { routes: Route[]; place: Place } | undefined {
  // Nothing tells a handler where it is mounted, so a path is matched by its end.
  const matches = routes.flatMap(({ path }) => {
    const match = patternOf(path).exec(pathname);
    return match ? { path, match } : [];
  });
  const [best] = matches.sort((a, b) => a.match.index - b.match.index);
  if (!best) return undefined;
  const { branch = '', store = '' } = best.match.groups ?? {};
  return {
    routes: routes.filter(({ path }) => path === best.path),
    place: {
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
    throw new Refusal('INVALID_REQUEST', 'The path has a bad escape. Use encodeURIComponent.');
  }
}
