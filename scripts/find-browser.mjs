import { accessSync, constants, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';

const commands = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'microsoft-edge',
  'msedge',
];

/**
 * The path of a Chromium-based browser, for Playwright's `executablePath`. Throws, saying how to
 * get one, when there is none.
 * @returns {string}
 */
export function findBrowser() {
  const browser = lookForBrowser();
  if (browser) return browser;
  throw new Error(
    'No Chromium, Chrome or Edge was found. Run "npx playwright install chromium", ' +
      'install one yourself (Debian: "sudo apt-get install chromium"), ' +
      'or set IMKIT_BROWSER to the path of one.',
  );
}

/**
 * Like `findBrowser`, but gives undefined when there is none. A wrong IMKIT_BROWSER still throws.
 * @returns {string | undefined}
 */
export function lookForBrowser() {
  const setting = process.env['IMKIT_BROWSER'];
  if (!setting)
    return [...onPath(), ...standardLocations()].find(isExecutable) ?? playwrightBrowser();
  if (isExecutable(setting)) return setting;
  throw new Error(
    `IMKIT_BROWSER is "${setting}", which is not a program. ` +
      'Set it to the full path of Chromium, Chrome or Edge, or unset it.',
  );
}

/** @returns {string[]} */
function onPath() {
  const folders = (process.env['PATH'] ?? '').split(delimiter).filter(Boolean);
  const extension = process.platform === 'win32' ? '.exe' : '';
  return commands.flatMap((command) => folders.map((folder) => join(folder, command + extension)));
}

/** @returns {string[]} */
function standardLocations() {
  if (process.platform === 'darwin') {
    return ['Chromium', 'Google Chrome', 'Microsoft Edge'].flatMap((app) =>
      ['/', homedir()].map((base) => join(base, `Applications/${app}.app/Contents/MacOS`, app)),
    );
  }
  if (process.platform === 'win32') {
    const bases = ['LOCALAPPDATA', 'PROGRAMFILES', 'PROGRAMFILES(X86)'].flatMap(
      (name) => process.env[name] ?? [],
    );
    return [
      'Chromium/Application/chrome.exe',
      'Google/Chrome/Application/chrome.exe',
      'Microsoft/Edge/Application/msedge.exe',
    ].flatMap((program) => bases.map((base) => join(base, program)));
  }
  return [];
}

/** @returns {string | undefined} */
function playwrightBrowser() {
  // Loaded only here, because Playwright is slow to load and most machines never get this far.
  /** @type {typeof import('playwright')} */
  const { chromium } = createRequire(import.meta.url)('playwright');
  return [chromium.executablePath()].find(isExecutable);
}

/**
 * @param {string} path
 * @returns {boolean}
 */
function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
