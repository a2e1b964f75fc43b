import { createDatastore, type Datastore, type DatastoreOptions } from '@imkit/datastore';
import { createEngine, type SourceOptions } from '@imkit/engine';
import { onTestFinished } from 'vitest';
import {
  createHandler,
  type Handler,
  type HandlerOptions,
  type DatastorePermissions,
} from '../src';

const ROLES: Record<string, string[]> = { ana: ['staff', 'hr'], bo: ['staff'], cy: [] };

/** Knows a user by the authorization header. Ana is in HR, Bo is other staff, and Cy is neither. */
export const SIGN_IN = {
  authenticate: (request: Request) => request.headers.get('authorization'),
  identify: (name: string) => ({ name, roles: ROLES[name] }),
};

export const STAFF = [
  { id: 1, name: 'Ida', city: 'Paris', teamId: 10, salary: 50 },
  { id: 2, name: 'Jon', city: 'Lyon', teamId: 10, salary: 30 },
  { id: 3, name: 'Kim', city: 'Paris', teamId: 20, salary: 40 },
];

const TEAMS = [
  { id: 10, title: 'Sales' },
  { id: 20, title: 'Legal' },
];

/** All staff write all of a person but the salary, which is HR's. Teams are read-only. */
const PERMISSIONS: DatastorePermissions = {
  branchCreators: ['staff'],
  stores: {
    staff: {
      writers: ['staff'],
      insert: true,
      delete: true,
      fields: { salary: { writers: ['hr'] } },
    },
    teams: { readers: ['*'] },
  },
};

/** A datastore that is closed after the test, with rows in each store. */
export async function openWith(options: DatastoreOptions, rows: Record<string, object[]>) {
  const datastore = await createDatastore(options);
  onTestFinished(() => datastore.close());
  await datastore.transaction(async (tx) => {
    for (const [store, each] of Object.entries(rows)) await tx.add(store, each);
  });
  return datastore;
}

/** The firm's datastore. All staff own `main`, and everyone reads it. */
export async function openFirm(options: Partial<DatastoreOptions> = {}) {
  const datastore = await openWith(
    {
      stores: {
        staff: {
          fields: { id: 'int', name: 'string', city: 'string', teamId: 'int', salary: 'int' },
          key: ['id'],
          onDuplicate: 'throw',
        },
        teams: { fields: { id: 'int', title: 'string' }, key: ['id'] },
      },
      references: { team: { from: 'staff', to: 'teams', on: { teamId: 'id' } } },
      ...options,
    },
    { staff: STAFF, teams: TEAMS },
  );
  await datastore.updateBranch('main', { owners: ['staff'], readers: ['*'] });
  return datastore;
}

/** An engine with a source for each store, and any others. */
export function engineOn(datastore: Datastore, more: Record<string, SourceOptions> = {}) {
  const own = Object.fromEntries(datastore.schema.stores.map(({ name }) => [name, {}]));
  const sources = Object.entries({ ...own, ...more }).map(
    ([name, options]) => [name, { provider: datastore, ...options }] as const,
  );
  return createEngine({ sources: Object.fromEntries(sources) });
}

/** A handler on a datastore, and a caller of its REST API for each user. */
export function serve(datastore: Datastore, options: Partial<HandlerOptions<string>> = {}) {
  const { engine = engineOn(datastore) } = options;
  const handler = createHandler({
    ...SIGN_IN,
    datastore,
    permissions: PERMISSIONS,
    ...options,
    engine,
  });
  const [ana, bo, cy] = [
    callerOf(handler, 'ana'),
    callerOf(handler, 'bo'),
    callerOf(handler, 'cy'),
  ];
  return { datastore, handler, ana, bo, cy };
}

export type Caller = ReturnType<typeof callerOf>;

/** Calls a handler as a user. A call is written as `GET /stores`. */
export function callerOf(handler: Handler, user = '') {
  async function send(method: string, path: string, body?: unknown) {
    const response = await handler(
      new Request(`http://127.0.0.1/api${path}`, {
        method,
        headers: { authorization: user, 'content-type': 'application/json' },
        body: body === undefined ? null : JSON.stringify(body),
      }),
    );
    return {
      status: response.status,
      body: response.status === 204 ? null : await response.json(),
    };
  }
  const call = (line: string, body?: unknown) => {
    const [method, path] = line.split(' ');
    return send(method!, `/datastore${path}`, body);
  };
  return Object.assign(call, {
    query: (store: string, query: object = {}, branch = 'main') =>
      call(`POST /branches/${branch}/stores/${store}/query`, query),
    edit: (operations: object | object[], branch = 'main') =>
      call(`POST /branches/${branch}/edit`, { operations: [operations].flat() }),
    wire: (request: object) => send('POST', '', { version: 1, ...request }),
  });
}

/** What a refused call matches. */
export function refused(status: number, code: string, message?: string) {
  return { status, body: { error: { code, ...(message && { message }) } } };
}
