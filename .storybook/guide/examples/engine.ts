import { createEngine, sum } from 'imkit';
import { sales } from '../../sales';

// A row is { country: 'France', city: 'Lyon', channel: 'Store', date: '2024-03-01…', amount: 120 }.
export const engine = createEngine({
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
  },
});

export const measures = { revenue: sum('amount').label('Revenue') };
