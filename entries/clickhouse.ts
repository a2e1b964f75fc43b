export {
  clickhouseProvider,
  type ClickHouseClient,
  type ClickHouseProviderOptions,
  type RemoteProvider,
} from '@imkit/sql';
