import { Validator } from '@seriousme/openapi-schema-validator';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { expect, it } from 'vitest';
import { openFirm, refused, serve } from '../../test/firm';

interface Operation {
  operationId: string;
  requestBody?: Content;
  responses: Record<string, Content>;
}
type Content = { content?: { 'application/json': { schema: object } } };

/** A request for each operation that has a body, and one that its schema must refuse. */
const BODIES: Record<string, [good: object, bad: object]> = {
  createBranch: [{ name: 'next', readers: ['bo'] }, { name: 'a/b' }],
  updateBranch: [{ readers: ['staff'] }, { owners: [] }],
  queryRows: [
    { where: { id: { $gt: 1 } }, orderBy: [{ field: 'name', desc: true }], limit: 1 },
    { limit: 0 },
  ],
  editRows: [
    {
      operations: [
        { kind: 'insert', store: 'staff', rows: [{ id: 9 }] },
        { kind: 'update', store: 'staff', where: {}, set: { city: 'Rome' } },
        { kind: 'delete', store: 'staff', where: { id: 1 } },
      ],
    },
    { operations: [{ kind: 'delete', store: 'staff' }] },
  ],
};

it('is valid OpenAPI 3.1, for the path at which the handler is mounted', async () => {
  const { ana, cy } = serve(await openFirm());
  const { body } = await ana('GET /openapi.json');
  const validator = new Validator();
  expect(await validator.validate(body)).toEqual({ valid: true });
  expect([validator.version, body.servers]).toEqual(['3.1', [{ url: '/api/datastore' }]]);
  expect((await cy('GET /openapi.json')).body).toEqual(body);
});

it('describes the methods, requests, statuses and responses that the handler really has', async () => {
  const { ana, datastore } = serve(await openFirm());
  const { paths, components } = (await ana('GET /openapi.json')).body;
  const ajv = new Ajv2020({ strict: false });
  const fits = (part: Content | undefined, value: unknown) =>
    ajv.validate({ ...part!.content!['application/json'].schema, components }, value);

  const called = [];
  for (const [template, methods] of Object.entries<Record<string, Operation>>(paths)) {
    if (!(await datastore.branches()).some(({ name }) => name === 'plan')) {
      await datastore.createBranch('plan', { owners: ['ana'] });
    }
    const path = template.replace('{branch}', 'plan').replace('{store}', 'staff');
    const allowed = Object.keys(methods)
      .map((method) => method.toUpperCase())
      .join(' or ');
    expect(await ana(`PUT ${path}`)).toMatchObject(
      refused(405, 'INVALID_REQUEST', expect.stringContaining(`takes ${allowed} requests`)),
    );
    for (const [method, { operationId, requestBody, responses }] of Object.entries(methods)) {
      const line = `${method.toUpperCase()} ${path}`;
      const [good, bad] = BODIES[operationId] ?? [];
      if (requestBody) {
        const { status, body } = await ana(line, bad);
        expect([line, fits(requestBody, good), fits(requestBody, bad)]).toEqual([
          line,
          true,
          false,
        ]);
        expect([line, status, fits(responses.default, body)]).toEqual([line, 400, true]);
      }
      const { status, body } = await ana(line, good);
      expect([line, Object.keys(responses)]).toEqual([line, [String(status), 'default']]);
      expect([line, status === 204 || fits(responses[status], body)]).toEqual([line, true]);
      called.push(operationId);
    }
  }
  expect(called).toHaveLength(12);
  expect(await ana('GET /branches/plan/rows')).toMatchObject(refused(404, 'INVALID_REQUEST'));
});
