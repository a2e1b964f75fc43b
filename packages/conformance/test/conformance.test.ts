import type { FieldType } from '@imkit/engine';
import * as vitest from 'vitest';
import { describeProvider } from '../src';
import { createFixtureOpener } from '../src/fixture';
import { PROVIDERS } from './providers';
import { timeConversions } from './time-conversions';

for (const [name, hold] of Object.entries(PROVIDERS))
  describeProvider(name, hold, vitest, { lists: !['clickhouse', 'mysql'].includes(name) });

/** ClickHouse stores no datetime, and a server refuses a client's cast that could fail. */
const UNSUPPORTED_CASTS: Record<string, FieldType[]> = {
  clickhouse: ['datetime'],
  http: ['string', 'integer'],
};

vitest.describe.each(Object.entries(PROVIDERS))('time conversions on %s', (name, hold) =>
  timeConversions(UNSUPPORTED_CASTS[name])(createFixtureOpener(hold, vitest.onTestFinished)),
);
