// Loads the flights into the database that IMKIT_DATABASE_URL names. FLIGHTS limits their number.
import { ClickHouseLogLevel, createClient } from '@clickhouse/client';
import { copyToClickHouse, copyToPostgres } from './copy-flights';
import { databaseAt } from './databases';

const url = process.env.IMKIT_DATABASE_URL ?? '';

try {
  const { name } = databaseAt(url);
  console.log(`Loading the flights into ${name}...`);
  if (name === 'PostgreSQL') {
    await copyToPostgres(url);
  } else {
    const client = createClient({
      url,
      request_timeout: 600_000,
      log: { level: ClickHouseLogLevel.OFF },
    });
    await copyToClickHouse(client).finally(() => client.close());
  }
  console.log('Done. Run npm start with the same IMKIT_DATABASE_URL.');
} catch (error) {
  console.error(error instanceof Error && error.message ? error.message : error);
  process.exitCode = 1;
}
