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

/** Installs the Debian packages that are missing. */
export function installPackages(names: readonly string[]): void {
  const missing = names.filter(
    (name) =>
      !execSync(`dpkg-query -W -f '\${Status}' ${name} 2>&1 || true`).includes('ok installed'),
  );
  if (missing.length === 0) return;
  updateApt(missing);
  runApt(`install -y --no-install-recommends ${missing.join(' ')}`);
}

/** Gets a server's package. It is only unpacked, since installing it could start a service. */
export function unpackServer({ name, libraries, folder, binary }: DebianServer): void {
  if (!existsSync(binary)) {
    updateApt([name]);
    mkdirSync(folder, { recursive: true });
    const command = `rm -f *.deb && apt-get -qq download ${name} && dpkg -x ${name}_*.deb .`;
    execSync(command, { cwd: folder, stdio: [0, 2, 2] });
  }
  installPackages(libraries);
}

function updateApt(needed: readonly string[]): void {
  if (!existsSync('/etc/debian_version')) {
    throw new Error(`These tests need Debian's ${needed.join(', ')}. Run them on Debian 12.`);
  }
  runApt('update');
}

function runApt(command: string): void {
  const sudo = process.getuid?.() === 0 ? '' : 'sudo ';
  execSync(`${sudo}env DEBIAN_FRONTEND=noninteractive apt-get -qq ${command}`, {
    stdio: [0, 2, 2],
  });
}
