// Vitest runs this before the tests in other browsers.
import { installPackages } from '../services/apt';

/** Installs Firefox, WebKit, a virtual display and tools that read PDFs, if they are missing. */
export function setup(): void {
  installPackages([
    'firefox-esr',
    'webkit2gtk-driver',
    'xvfb',
    'xauth',
    'fonts-dejavu-core',
    'poppler-utils',
  ]);
}
