import type { HoldTables } from '../../src';

function swap<Data>(data: Data, from: string, to: string): Data {
  return JSON.parse(JSON.stringify(data), (_, value) =>
    typeof value === 'string' ? value.replaceAll(from, to) : value,
  );
}

/**
 * For a database whose text cannot hold U+0000, and whose own tests assert that it is refused.
 * U+0001 stands in for it, which sorts in the same place and which random text never has.
 */
export function withoutNul(hold: HoldTables): HoldTables {
  return async (tables) => {
    const { provider, close } = await hold(swap(tables, '\0', '\x01'));
    const scan: typeof provider.scan = async (asked, options) =>
      swap(await provider.scan(swap(asked, '\0', '\x01'), options), '\x01', '\0');
    return { provider: { ...provider, scan }, close };
  };
}
