import type { DatastoreOptions } from '../src';

/** Sales of products, which have makers. */
export const SHOP = {
  stores: {
    sales: {
      fields: {
        id: 'int',
        city: 'string',
        productId: 'int',
        amount: { type: 'double', nullable: true },
      },
      key: ['id'],
    },
    products: { fields: { id: 'long', name: 'string', makerCode: 'string' }, key: ['id'] },
    makers: { fields: { code: 'string', country: 'string' } },
  },
  references: {
    product: { from: 'sales', to: 'products', on: { productId: 'id' } },
    maker: { from: 'products', to: 'makers', on: { makerCode: 'code' } },
  },
} as const satisfies DatastoreOptions;

export const SALES = [
  { id: 1, city: 'Paris', productId: 10, amount: 5 },
  { id: 2, city: 'Lyon', productId: 10, amount: 20 },
  { id: 3, city: 'Paris', productId: 11, amount: null },
  { id: 4, city: 'Nice', productId: 12, amount: 40 },
];
