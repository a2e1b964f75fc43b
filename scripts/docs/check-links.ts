import { existsSync, readFileSync } from 'node:fs';
import { unescape } from 'node:querystring';
import { dirname, resolve } from 'node:path';
import { parsePage, type Page, type Problem } from './page';

const ABSOLUTE_URL = /^([a-z][a-z\d+.-]*:|\/\/)/i;

/** The relative links of a page that lead to no file, or to no heading of a Markdown file. */
export function checkLinks({ path, links }: Page): Problem[] {
  return links.flatMap(({ line, url }) => {
    const missing = ABSOLUTE_URL.test(url) ? undefined : missingPart(path, url);
    return missing ? [{ path, line, message: `The link "${url}" leads to no ${missing}.` }] : [];
  });
}

function missingPart(from: string, url: string): 'file' | 'heading' | undefined {
  const [file, anchor] = url.split('#').map((part) => unescape(part));
  const target = file ? resolve(dirname(from), file) : from;
  if (!existsSync(target)) return 'file';
  if (!anchor || !target.endsWith('.md')) return undefined;
  const { anchors } = parsePage(target, readFileSync(target, 'utf8'));
  return anchors.includes(anchor) ? undefined : 'heading';
}
