import { createDatastore, type Datastore } from 'imkit/datastore';

const stores = {
  products: {
    fields: { name: 'string', category: 'string', price: 'double', cost: 'double' },
    key: ['name'],
  },
  cities: { fields: { name: 'string', demand: { type: 'int', default: 100 } }, key: ['name'] },
  sales: {
    fields: { month: 'date', cityName: 'string', productName: 'string', units: 'int' },
    key: ['month', 'cityName', 'productName'],
  },
} as const;

const references = {
  product: { from: 'sales', to: 'products', on: { productName: 'name' } },
  city: { from: 'sales', to: 'cities', on: { cityName: 'name' } },
};

/**
 * `units` is the average monthly sales in a city of size 1, and `summer` the relative change in
 * July.
 */
const MENU = [
  { name: 'Espresso', category: 'Coffee', price: 2.5, cost: 0.9, units: 5200, summer: -0.1 },
  { name: 'Latte', category: 'Coffee', price: 4.2, cost: 1.7, units: 6100, summer: -0.2 },
  { name: 'Cold brew', category: 'Coffee', price: 4.5, cost: 1.6, units: 2600, summer: 0.8 },
  { name: 'Green tea', category: 'Tea', price: 3, cost: 0.8, units: 1900, summer: -0.3 },
  { name: 'Iced tea', category: 'Tea', price: 3.5, cost: 1, units: 2100, summer: 0.85 },
  { name: 'Croissant', category: 'Bakery', price: 2.8, cost: 1.4, units: 4300, summer: -0.05 },
  { name: 'Cheesecake', category: 'Bakery', price: 5, cost: 2.6, units: 1500, summer: -0.15 },
  { name: 'Sandwich', category: 'Lunch', price: 7.5, cost: 4.4, units: 2400, summer: 0.1 },
  { name: 'Salad', category: 'Lunch', price: 8.5, cost: 5.2, units: 1300, summer: 0.5 },
];

const CITY_SIZES = { Berlin: 1.5, Paris: 1.8, Madrid: 1.1, Milan: 0.9, Lisbon: 0.6 };

function* yearOfSales(): Generator<{
  month: Date;
  cityName: string;
  productName: string;
  units: number;
}> {
  for (let month = 0; month < 12; month++) {
    const season = -Math.cos((month * Math.PI) / 6);
    for (const [place, [cityName, size]] of Object.entries(CITY_SIZES).entries()) {
      for (const [item, { name, units, summer }] of MENU.entries()) {
        const taste = 1 + 0.3 * Math.sin(place * 5 + item * 3);
        const sold = units * size * taste * (1 + summer * season) * (1 + month / 80);
        yield {
          month: new Date(Date.UTC(2026, month)),
          cityName,
          productName: name,
          units: Math.round(sold),
        };
      }
    }
  }
}

/** A year's plan of a made-up chain of cafés, in memory, with one branch to start from. */
export async function openCafes(): Promise<Datastore<typeof stores>> {
  const cafes = await createDatastore({ stores, references });
  await cafes.transaction(async (tx) => {
    await tx.add(
      'products',
      MENU.map(({ name, category, price, cost }) => ({ name, category, price, cost })),
    );
    await tx.add(
      'cities',
      Object.keys(CITY_SIZES).map((name) => ({ name })),
    );
    await tx.add('sales', yearOfSales());
  });
  await cafes.createBranch('summer-prices', { owners: ['*'], readers: ['*'] });
  await cafes.branch('summer-prices').transaction(async (tx) => {
    await tx.update('products', { where: { name: 'Cold brew' }, set: { price: 5.9 } });
    await tx.update('products', { where: { name: 'Iced tea' }, set: { price: 4.5 } });
    await tx.update('products', { where: { name: 'Croissant' }, set: { cost: 1.7 } });
    await tx.update('cities', { where: { name: 'Lisbon' }, set: { demand: 130 } });
  });
  return cafes;
}
