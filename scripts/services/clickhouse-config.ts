import { LOOPBACK } from './free-port';

/** A server's HTTP port for clients, and its TCP port for other shards. */
export interface Ports {
  readonly http: number;
  readonly tcp: number;
}

const PARTIAL = '<skip_unavailable_shards>1</skip_unavailable_shards>';

/** Each user's settings. A user's password is its name, but `default` has none. */
const PROFILES = {
  default: '',
  reader: '<readonly>1</readonly>',
  lenient: `<readonly>2</readonly>${PARTIAL}`,
  stubborn: `<readonly>1</readonly>${PARTIAL}`,
};

/**
 * The configuration of one shard of the cluster `pair`. Its unusual time zone exposes code that
 * depends on it.
 */
export function clickhouseConfig(path: string, own: Ports, all: readonly Ports[]): string {
  const profiles = Object.entries(PROFILES);
  const users = profiles.map(
    ([name]) => `<${name}>
      <password>${name === 'default' ? '' : name}</password><networks><ip>${LOOPBACK}</ip></networks>
      <profile>${name}</profile><quota>default</quota>
    </${name}>`,
  );
  const shards = all.map(
    ({ tcp }) => `<shard><replica><host>${LOOPBACK}</host><port>${tcp}</port></replica></shard>`,
  );
  return `<yandex>
    <logger><level>error</level><console>1</console></logger>
    <listen_host>${LOOPBACK}</listen_host>
    <http_port>${own.http}</http_port><tcp_port>${own.tcp}</tcp_port>
    <path>${path}</path><mark_cache_size>5368709120</mark_cache_size>
    <timezone>Pacific/Chatham</timezone>
    <remote_servers><pair>${shards.join('')}</pair></remote_servers>
    <profiles>${profiles.map(([name, settings]) => `<${name}>${settings}</${name}>`).join('')}</profiles>
    <users>${users.join('')}</users><quotas><default/></quotas>
  </yandex>`;
}
