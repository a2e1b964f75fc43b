import { createEngine, httpProvider } from 'imkit';

/** The cafés' datastore. The provider also reports every commit. */
export const provider = httpProvider({ url: '/cafes' });

/** Sales have the fields of their product and city through the datastore's references. */
export const engine = createEngine({
  sources: {
    sales: {
      provider,
      fields: {
        month: { label: 'Month' },
        productName: { label: 'Product' },
        cityName: { label: 'City' },
        'product.category': { label: 'Category' },
      },
    },
    products: { provider },
    cities: { provider },
  },
});
