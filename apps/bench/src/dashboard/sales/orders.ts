import { seededRandom } from '../../harness/seeded-random';

/** One sale. Its amount is a whole number from 1 to 499. */
export type Order = Record<'region' | 'channel' | 'category' | 'product', string> &
  Record<'customer' | 'amount', number> & { date: Date };

const ROWS = 1_000_000;
const CUSTOMERS = 50_000;
const DAYS = 731;
const REGIONS = ['North', 'South', 'East', 'West', 'Central', 'Islands'];
const CHANNELS = ['Web', 'Store', 'App', 'Phone'];
const CATEGORIES = ['Food', 'Home', 'Toys', 'Books', 'Garden', 'Sport', 'Music', 'Tools'];
const PRODUCTS = Array.from({ length: 400 }, (_, i) => `Product ${i + 1}`);

/** A million orders of 2023 and 2024, the same at every call. */
export function makeOrders(): Order[] {
  const random = seededRandom(1);
  // Low indexes are the most common, as a few products and customers make most sales.
  const skewed = (length: number): number => Math.floor(length * random() ** 2);
  const dates = Array.from({ length: DAYS }, (_, i) => new Date(Date.UTC(2023, 0, 1 + i)));
  return Array.from({ length: ROWS }, () => {
    const [customer, product] = [skewed(CUSTOMERS), skewed(PRODUCTS.length)];
    return {
      date: dates[Math.floor(DAYS * random() ** 0.8)]!,
      region: REGIONS[customer % REGIONS.length]!,
      channel: CHANNELS[skewed(CHANNELS.length)]!,
      category: CATEGORIES[product % CATEGORIES.length]!,
      product: PRODUCTS[product]!,
      customer,
      amount: 1 + skewed(499),
    };
  });
}
