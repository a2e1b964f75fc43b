import { ImkitError, memoryProvider } from '../src';

/**
 * A provider with a set of tables for each branch, which `commit` replaces. A scan reads the rows
 * of the moment at which it starts, and under `hold` answers only at its `release`.
 */
function branchingProvider(branches, references = {}) {
  const listeners = new Set();
  const provider = {
    hasBranches: true,
    calls: [],
    hold: false,
    listeners,
    async describe(table) {
      const schema = await memoryProvider(branches.main).describe(table);
      return { ...schema, references: references[table] };
    },
    async scan(scan, { signal } = {}) {
      const tables = branches[scan.branch ?? 'main'];
      if (!tables) throw new ImkitError('UNKNOWN_BRANCH', `Unknown branch "${scan.branch}".`);
      await new Promise((release) => {
        provider.calls.push({ scan, signal, release });
        if (!provider.hold) release();
      });
      return memoryProvider(tables).scan(scan);
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    commit(branch, tables) {
      branches[branch] = { ...branches[branch], ...tables };
      for (const listener of listeners) listener({ branch, tables: Object.keys(tables) });
    },
  };
  return provider;
}

/** Sales of `[city, product, amount]`. */
export const salesOf = (...rows) =>
  rows.map(([city, productId, amount]) => ({ city, productId, amount }));

/**
 * A shop whose amounts are powers of two, 7 in all on `main` and 26 on `plan`. Only `main` sells
 * in Lyon and only `plan` in Nice, and `plan` moves product 2 from Food to Toys.
 */
export function shopProvider() {
  const same = {
    suppliers: [{ id: 1, country: 'FR' }],
    stock: [{ depot: 'North', units: 5 }],
  };
  const products = (category) => [
    { id: 1, category: 'Books', supplierId: 1 },
    { id: 2, category, supplierId: 1 },
  ];
  return branchingProvider(
    {
      main: {
        ...same,
        sales: salesOf(['Paris', 1, 1], ['Paris', 2, 2], ['Lyon', 1, 4]),
        products: products('Food'),
        managers: [{ city: 'Paris', name: 'Ana' }],
      },
      plan: {
        ...same,
        sales: salesOf(['Paris', 1, 8], ['Paris', 2, 2], ['Nice', 2, 16]),
        products: products('Toys'),
        managers: [{ city: 'Paris', name: 'Bo' }],
      },
    },
    {
      sales: {
        product: { table: 'products', on: { productId: 'id' } },
        supplier: { table: 'suppliers', on: { 'product.supplierId': 'id' } },
      },
    },
  );
}

/** A result's rows, each as its cells joined by spaces. */
export const linesOf = ({ rows, columns }) =>
  rows.map((row) => columns.map(({ name }) => String(row[name])).join(' '));
