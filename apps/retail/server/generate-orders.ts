import type { Order } from '../src/order';

/** Choices, each after its relative frequency. */
type Weighted<Choice> = readonly (readonly [weight: number, choice: Choice])[];

const PRODUCTS: Weighted<[Order['category'], name: string, price: number, cost: number]> = [
  [3, ['Furniture', 'Oak dining table', 740, 470]],
  [4, ['Furniture', 'Lounge chair', 420, 240]],
  [5, ['Furniture', 'Ladder shelf', 160, 85]],
  [9, ['Lighting', 'Paper pendant', 95, 38]],
  [6, ['Lighting', 'Brass floor lamp', 230, 120]],
  [12, ['Textiles', 'Linen duvet set', 140, 62]],
  [10, ['Textiles', 'Wool throw', 85, 36]],
  [4, ['Textiles', 'Jute rug', 190, 115]],
  [11, ['Kitchen', 'Cast iron pot', 110, 64]],
  [14, ['Kitchen', 'Stoneware set', 70, 27]],
  [3, ['Garden', 'Teak bench', 360, 250]],
  [9, ['Garden', 'Clay planter', 45, 16]],
];
const PLACES: Weighted<[Order['country'], city: string]> = [
  [14, ['Germany', 'Berlin']],
  [9, ['Germany', 'Munich']],
  [7, ['Germany', 'Hamburg']],
  [16, ['France', 'Paris']],
  [7, ['France', 'Lyon']],
  [11, ['Netherlands', 'Amsterdam']],
  [5, ['Netherlands', 'Utrecht']],
  [8, ['Spain', 'Madrid']],
  [5, ['Spain', 'Valencia']],
  [7, ['Italy', 'Milan']],
  [3, ['Italy', 'Turin']],
];
const CHANNELS: Weighted<Order['channel']> = [
  [46, 'Web'],
  [31, 'Store'],
  [18, 'App'],
  [5, 'Trade'],
];
const ORDERS_A_DAY_BY_MONTH = [11, 10, 12, 13, 15, 14, 13, 12, 15, 16, 21, 23];
const DAY = 86_400_000;

/** Makes up two years of orders, the same ones for the same seed. */
export function generateOrders(seed = 2025): Order[] {
  let state = seed;
  const random = (): number => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  function pick<Choice>(choices: Weighted<Choice>): Choice {
    let left = random() * choices.reduce((total, [weight]) => total + weight, 0);
    return choices.find(([weight]) => (left -= weight) <= 0)![1];
  }

  const orders: Order[] = [];
  for (let time = Date.UTC(2024, 0); time < Date.UTC(2026, 0); time += DAY) {
    const day = new Date(time);
    const growth = day.getUTCFullYear() === 2025 ? 1.14 : 1;
    const count = ORDERS_A_DAY_BY_MONTH[day.getUTCMonth()]! * growth * (0.7 + 0.6 * random());
    for (let made = 0; made < count; made++) {
      const [category, product, price, cost] = pick(PRODUCTS);
      const [country, city] = pick(PLACES);
      const channel = pick(CHANNELS);
      const units = 1 + Math.floor(random() ** 3 * (channel === 'Trade' ? 8 : 3));
      const discount = channel === 'Trade' || random() < 0.2 ? 0.15 : 0;
      orders.push({
        id: `F-${10_001 + orders.length}`,
        date: day.toISOString().slice(0, 10),
        country,
        city,
        channel,
        category,
        product,
        units,
        amount: Math.round(units * price * (1 - discount)),
        cost: units * cost,
      });
    }
  }
  return orders;
}
