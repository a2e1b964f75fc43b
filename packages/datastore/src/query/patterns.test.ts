import { expect, it, onTestFinished } from 'vitest';
import { createDatastore } from '../create-datastore';

it('matches a regular expression on which a backtracking matcher would never finish', async () => {
  const store = await createDatastore({ stores: { notes: { fields: { text: 'string' } } } });
  onTestFinished(() => store.close());
  const texts = ['a'.repeat(80), `${'a'.repeat(80)}#`];
  await store.transaction((tx) =>
    tx.add(
      'notes',
      texts.map((text) => ({ text })),
    ),
  );
  for (const $like of [`(?s)${'.*.'.repeat(30)}#`, `${'.*a'.repeat(30)}#`, '^(a+)+#$'])
    expect(await store.count('notes', { where: { text: { $like } } })).toBe(1);
});
