import { expect, test } from 'vitest';
import { readableLabel } from './words';

test.each([
  ['unit_price', 'Unit price'],
  ['customerId', 'Customer ID'],
  ['Miles_per_Gallon', 'Miles per gallon'],
  ['US Gross', 'US gross'],
  ['properties.mag', 'Properties mag'],
  ['pm2.5', 'Pm2.5'],
  ['pH', 'pH'],
  ['größe_cm', 'Größe cm'],
  ['_', '_'],
])('the name %s reads as %s', (name, label) => {
  expect(readableLabel({ name, label: name, type: 'string' })).toBe(label);
});

test('a label that the source gives is kept as it is', () => {
  expect(readableLabel({ name: 'a', label: 'net_Sales', type: 'number' })).toBe('net_Sales');
});
