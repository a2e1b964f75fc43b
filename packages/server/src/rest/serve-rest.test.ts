import { expect, it } from 'vitest';
import { openFirm, refused, serve } from '../../test/firm';

it('says in words what is wrong with a path or a body', async () => {
  const { ana } = serve(await openFirm());
  const invalid = (status: number, words: string) =>
    refused(status, 'INVALID_REQUEST', expect.stringContaining(words));
  expect(await ana('GET /store')).toMatchObject(invalid(404, 'openapi.json lists them'));
  expect(await ana.edit({ kind: 'delete', store: 'staff' })).toMatchObject(
    invalid(400, 'lacks "operations.0.where"'),
  );
  expect(await ana.edit([])).toMatchObject(invalid(400, 'needs a length >=1'));
});
