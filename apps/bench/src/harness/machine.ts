import { arch, availableParallelism, cpus, loadavg, totalmem, type } from 'node:os';

/** The machine in one line. The load shows whether anything else was running. */
export function describeMachine(): string {
  return [
    cpus()[0]?.model.trim() ?? 'Unknown processor',
    `${availableParallelism()} cores`,
    `${Math.round(totalmem() / 2 ** 30)} GiB`,
    `${type()} ${arch()}`,
    `Node ${process.versions.node}`,
    `load ${loadavg()[0]?.toFixed(1)}`,
  ].join(', ');
}
