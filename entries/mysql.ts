export {
  mysqlProvider,
  type MysqlPool,
  type MysqlProviderOptions,
  type RemoteProvider,
} from '@imkit/sql';
