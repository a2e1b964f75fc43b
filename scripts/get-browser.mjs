// Makes sure that the browser tests have a browser: finds one, installs one, or says how to.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { findBrowser, lookForBrowser } from './find-browser.mjs';

const isDebian =
  existsSync('/etc/os-release') && /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));

// Root on Debian means a container or CI machine, which lacks the libraries for Playwright's
// browser.
const install =
  isDebian && process.getuid?.() === 0
    ? 'apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium'
    : 'npx playwright install --no-shell chromium';

try {
  if (!lookForBrowser()) {
    console.error(`The tests need a browser and none was found. Running:\n  ${install}`);
    spawnSync(install, { shell: true, stdio: [0, 2, 2] });
    findBrowser();
  }
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exit(1);
}
