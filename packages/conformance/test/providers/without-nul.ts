import type { HoldTables } from '../../src';

function swap<Data>(data: Data, from: string, to: string): Data {
  return JSON.parse(JSON.stringify(data), (_, value) =>
    typeof value === 'string' ? value.replaceAll(from, to) : value,
  );
}

/**
 * Replaces U+0000 with U+0001, for a database whose text cannot contain U+0000 (its own tests
 * assert the refusal). U+0001 sorts in the same position, and random text never contains it.
 */
export function withoutNul(hold: HoldTables): HoldTables {
  return async (tables) => {
    const { provider, close } = await hold(swap(tables, '\0', '\x01'));
    const scan: typeof provider.scan = async (request, options) =>
      swap(await provider.scan(swap(request, '\0', '\x01'), options), '\x01', '\0');
    return { provider: { ...provider, scan }, close };
  };
}
