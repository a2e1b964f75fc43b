import { createEngine, memoryProvider, sum } from '@imkit/engine';

export { setTimeout as settle } from 'node:timers/promises';

/** The amounts are 1, 2, 4 and so on, which makes 7 for FR, 13 for product A and 63 in all. */
export const SALES = [
  'FR Paris A 01-15',
  'FR Paris B 03-01',
  'FR Lyon A 03-20',
  'US Boston A 03-20',
  'US Austin C 04-01',
  'DE Berlin B 02-10',
].map((line, index) => {
  const [country, city, product, day] = line.split(' ');
  return { country, city, product, day: `2024-${day}`, amount: 2 ** index };
});

export function amountBy(groupBy, { source = 'sales' } = {}) {
  return { source, groupBy, measures: { amount: sum('amount') } };
}

/** An engine on sales, whose scans it lists, and on visits, which share only the country. */
export function salesEngine() {
  const memory = memoryProvider({ sales: SALES });
  const scans = [];
  const provider = { ...memory, scan: (scan) => (scans.push(scan), memory.scan(scan)) };
  const sales = { provider, fields: { country: { label: 'Country' } } };
  const visits = [{ country: 'FR', amount: 100 }];
  return { scans, engine: createEngine({ sources: { sales, visits } }) };
}
