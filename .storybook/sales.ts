import { count, createEngine, type Engine, type EngineOptions } from 'imkit';

const PLACES = [
  ['France', 'Paris'],
  ['France', 'Lyon'],
  ['Japan', 'Tokyo'],
  ['Germany', 'Berlin'],
  ['France', 'Nice'],
  ['Japan', 'Osaka'],
  ['Germany', 'Munich'],
  ['Brazil', 'Recife'],
] as const;
const CHANNELS = ['Online', 'Store', 'Partner'] as const;
const HALF_YEAR = 182 * 86_400_000;

let seed = 42;

/** The Park-Miller generator, so that every run has the same rows. */
function random(): number {
  seed = (seed * 16_807) % 2_147_483_647;
  return seed / 2_147_483_647;
}

/** Favours the first choices, so that the bars differ in height. */
function pick<Choice>(choices: readonly Choice[]): Choice {
  return choices[Math.floor(random() ** 1.5 * choices.length)]!;
}

/** Made-up orders from January to June 2024, of amounts from 0 to 200. */
export const sales = Array.from({ length: 2000 }, () => {
  const [country, city] = pick(PLACES);
  const time = new Date(Date.UTC(2024, 0, 1) + random() ** 0.8 * HALF_YEAR);
  const amount = Math.floor((random() + random()) * 100);
  return { country, city, channel: pick(CHANNELS), date: time.toISOString(), amount };
});

/** One of `sales`. */
export type Sale = (typeof sales)[number];

/** The measures of most stories. */
export const orders = { orders: count().label('Orders') };

/** An engine on the sales, on visits that share the label "Country", and on unrelated tickets. */
export function salesEngine(sources: EngineOptions['sources'] = {}): Engine {
  return createEngine({
    sources: {
      sales: {
        data: sales,
        fields: {
          country: { label: 'Country' },
          city: { label: 'City' },
          channel: { label: 'Channel' },
          date: { label: 'Date' },
          amount: {
            label: 'Amount',
            format: { style: 'currency', currency: 'EUR', maximumFractionDigits: 0 },
          },
        },
      },
      visits: {
        data: ['France', 'France', 'Japan', 'Germany', 'Brazil'].map((geo) => ({ geo })),
        fields: { geo: { label: 'Country' } },
      },
      tickets: [{ topic: 'Delivery' }, { topic: 'Refund' }, { topic: 'Refund' }],
      ...sources,
    },
  });
}
