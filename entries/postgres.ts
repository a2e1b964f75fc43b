export {
  postgresProvider,
  type PostgresPool,
  type PostgresProviderOptions,
  type RemoteProvider,
} from '@imkit/sql';
