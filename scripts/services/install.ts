// Vitest runs this before the tests of services.
import { installChdb } from './chdb';
import { installClickHouse } from './clickhouse';
import { installMariaDB } from './mariadb';
import { installOldestDrivers } from './oldest-drivers';
import { installProxies } from './proxies';

/** Installs what is missing. The tests start and stop their own servers. */
export function setup(): void {
  installChdb();
  installClickHouse();
  installMariaDB();
  installOldestDrivers();
  installProxies();
}
