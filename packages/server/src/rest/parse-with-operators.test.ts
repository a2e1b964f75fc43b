import { expect, it } from 'vitest';
import { openFirm, refused, serve } from '../../test/firm';

it('keeps the name of a hidden field that only a custom operator uses out of errors', async () => {
  const { ana, bo } = serve(
    await openFirm({
      conditions: { $wellPaid: () => ({ salary: { $gt: 40 } }) },
      procedures: { $raise: () => ({ salary: 99 }) },
    }),
  );
  const where = { id: { $wellPaid: true } };
  const raise = { kind: 'update', store: 'staff', where: {}, set: { $raise: true } };
  expect((await ana.query('staff', { where })).body.total).toBe(1);
  for (const answer of [await bo.query('staff', { where }), await bo.edit(raise)]) {
    expect(answer).toMatchObject(refused(400, 'UNKNOWN_FIELD'));
    expect(answer.body.error.message).not.toContain('salary');
  }
  const misspelt = await bo.query('staff', { where: { ...where, citty: 'Lyon' } });
  expect(misspelt.body.error.message).toContain('Did you mean "city"?');
});
