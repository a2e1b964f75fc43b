import { createEngine, relativeRange } from 'imkit/engine';
import { expect, test } from 'vitest';

const now = () => Date.parse('2024-03-10T03:00Z');
const engine = createEngine({ sources: {}, timeZone: 'America/New_York', now });

test("a preset's range follows the engine's clock and zone", () => {
  expect(relativeRange(engine, 'Today')).toEqual([
    '2024-03-09T05:00:00.000Z',
    '2024-03-10T05:00:00.000Z',
  ]);
  expect(relativeRange(engine, 'Today', 'date')).toEqual([
    '2024-03-09T00:00:00.000Z',
    '2024-03-10T00:00:00.000Z',
  ]);
});

test('an unknown preset is refused by name', () => {
  expect(() => relativeRange(engine, 'Last while')).toThrow('"Last while"');
});
