import { execSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';

/** A server from Debian, and the packages that it needs installed. */
export interface DebianServer {
  readonly name: string;
  readonly libraries: readonly string[];
  /** Where to unpack it. */
  readonly folder: string;
  /** A file that is there once it is unpacked. */
  readonly binary: string;
}

/** Gets a server's package. It is only unpacked, since installing it could start a service. */
export function unpackServer({ name, libraries, folder, binary }: DebianServer): void {
  const run = (command: string): unknown => execSync(command, { cwd: folder, stdio: [0, 2, 2] });
  const missing = libraries.filter(
    (library) =>
      !execSync(`dpkg-query -W -f '\${Status}' ${library} 2>&1 || true`).includes('ok installed'),
  );
  if (existsSync(binary) && missing.length === 0) return;
  if (!existsSync('/etc/debian_version')) {
    throw new Error(`These tests need Debian's ${name}. Run them on Debian 12.`);
  }
  mkdirSync(folder, { recursive: true });
  const apt = `${process.getuid?.() === 0 ? '' : 'sudo '}env DEBIAN_FRONTEND=noninteractive apt-get -qq`;
  run(`${apt} update`);
  if (missing.length > 0) run(`${apt} install -y --no-install-recommends ${missing.join(' ')}`);
  run(`rm -f *.deb && apt-get -qq download ${name} && dpkg -x ${name}_*.deb .`);
}
