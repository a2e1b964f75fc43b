import * as v from 'valibot';
import { checkShape } from '../http/parse-request';
import { findVisible } from '../http/request-error';
import { openApiDocument } from './openapi';
import { PREFIX, type RestRoute } from './route';
import { SCHEMAS } from './schemas';
import type { RowQuery } from './service';

const { Branch, Store } = SCHEMAS;

const route = <Body, Result>(given: RestRoute<Body, Result>): RestRoute => given;
const listOf = <Item>(item: v.GenericSchema<Item>): v.GenericSchema<readonly Item[]> =>
  v.array(item);
const names = { type: 'array', items: { type: 'string' } };

/** The routes of the REST API, by the ids of their operations. */
export const ROUTES: Readonly<Record<string, RestRoute>> = {
  getOpenApi: route({
    method: 'GET',
    path: '/openapi.json',
    summary: 'This document',
    response: v.record(v.string(), v.unknown()),
    run: async ({ mount }) => openApiDocument(ROUTES, mount + PREFIX),
  }),
  listStores: route({
    method: 'GET',
    path: '/stores',
    summary: 'The stores and fields that the user may read',
    response: v.strictObject({ stores: listOf(Store) }),
    run: async ({ service }) => ({ stores: await service.stores() }),
  }),
  getStore: route({
    method: 'GET',
    path: '/stores/{store}',
    summary: 'One store',
    response: Store,
    run: async ({ service, store }) => findVisible('store', store, await service.stores()),
  }),
  listReferences: route({
    method: 'GET',
    path: '/references',
    summary: 'The references all of whose fields the user may read',
    response: v.strictObject({ references: listOf(SCHEMAS.Reference) }),
    run: async ({ service }) => ({ references: await service.references() }),
  }),
  listBranches: route({
    method: 'GET',
    path: '/branches',
    summary: 'The branches that the user owns or may read',
    response: v.strictObject({ branches: listOf(Branch) }),
    run: async ({ service }) => ({ branches: await service.branches() }),
  }),
  createBranch: route({
    method: 'POST',
    path: '/branches',
    summary: 'Fork a branch',
    body: SCHEMAS.NewBranch,
    response: Branch,
    status: 201,
    writes: true,
    run: ({ service, body }) => service.createBranch(body),
  }),
  getBranch: route({
    method: 'GET',
    path: '/branches/{branch}',
    summary: 'One branch',
    response: Branch,
    run: async ({ service, branch }) => findVisible('branch', branch, await service.branches()),
  }),
  updateBranch: route({
    method: 'PATCH',
    path: '/branches/{branch}',
    summary: 'Replace the owners or the readers of a branch',
    body: SCHEMAS.BranchChange,
    response: Branch,
    writes: true,
    run: ({ service, branch, body }) => service.updateBranch(branch, body),
  }),
  deleteBranch: route({
    method: 'DELETE',
    path: '/branches/{branch}',
    summary: 'Delete a branch',
    writes: true,
    run: ({ service, branch }) => service.deleteBranch(branch),
  }),
  getRows: route({
    method: 'GET',
    path: '/branches/{branch}/stores/{store}/rows',
    summary: 'A page of rows',
    search: {
      select: { description: 'The fields to list.', schema: names },
      orderBy: { description: 'Fields to sort by. A leading - reverses one.', schema: names },
      limit: { description: 'The most rows to list.', schema: { type: 'integer', minimum: 1 } },
      offset: { description: 'The rows to pass over.', schema: { type: 'integer', minimum: 0 } },
    },
    response: SCHEMAS.RowPage,
    run: ({ service, branch, store, search }) =>
      service.query(branch, store, parseRowQuery(search)),
  }),
  queryRows: route({
    method: 'POST',
    path: '/branches/{branch}/stores/{store}/query',
    summary: 'A page of the rows that meet a condition',
    body: SCHEMAS.RowQuery,
    response: SCHEMAS.RowPage,
    run: ({ service, branch, store, body }) => service.query(branch, store, body),
  }),
  editRows: route({
    method: 'POST',
    path: '/branches/{branch}/edit',
    summary: 'Insert, update and delete rows, all or nothing',
    body: SCHEMAS.Edit,
    response: SCHEMAS.EditResult,
    writes: true,
    run: ({ service, branch, body }) => service.edit(branch, body.operations),
  }),
};

function parseRowQuery(search: URLSearchParams): RowQuery {
  const list = (key: string): string[] | undefined =>
    search.has(key) ? search.getAll(key).flatMap((text) => text.split(',')) : undefined;
  const number = (key: string): unknown => {
    const text = search.get(key) ?? undefined;
    return text && /^\d+$/.test(text) ? Number(text) : text;
  };
  return checkShape(SCHEMAS.RowQuery, {
    select: list('select'),
    orderBy: list('orderBy')?.map((text) => ({
      field: text.replace(/^-/, ''),
      desc: text.startsWith('-'),
    })),
    limit: number('limit'),
    offset: number('offset'),
  });
}
