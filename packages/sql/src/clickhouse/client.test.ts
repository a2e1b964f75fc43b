import { inspect } from 'node:util';
import { expect, it } from 'vitest';
import { openClient } from './client';

it.each([
  'http://reader:hunter#2@127.0.0.1/shop',
  'http://reader:hunter%@127.0.0.1/shop',
  'http://reader:hunter@127.0.0.1/shop?colour=red',
])('refuses the url %s with an error that can be logged without its password', async (url) => {
  const error = await openClient(url).catch((thrown) => thrown);
  expect(inspect(error, { depth: null })).not.toContain('hunter');
  expect(error).toMatchObject({ code: 'INVALID_OPTION' });
});
