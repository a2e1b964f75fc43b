import { vi } from 'vitest';

vi.mock('@clickhouse/client', async () => {
  const { loadOldestDriver } = await import('../../../../scripts/services/oldest-drivers');
  return loadOldestDriver('@clickhouse/client');
});

await import('../clickhouse/shards.service');
