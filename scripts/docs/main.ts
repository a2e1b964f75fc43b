// Checks the examples and links of the pages named on the command line, or else of all of them.
import { readdirSync, readFileSync } from 'node:fs';
import { checkExamples } from './check-examples';
import { checkLinks } from './check-links';
import { parsePage } from './page';

function markdownIn(folder: string): string[] {
  return readdirSync(folder)
    .filter((name) => name.endsWith('.md'))
    .map((name) => `${folder}/${name}`);
}

const named = process.argv.slice(2);
const paths = named.length > 0 ? named : ['.', 'docs'].flatMap(markdownIn);
const pages = paths.map((path) => parsePage(path, readFileSync(path, 'utf8')));
const problems = [...checkExamples(pages), ...pages.flatMap(checkLinks)];

for (const { path, line, message } of problems) console.error(`${path}:${line}: ${message}`);
const examples = pages.flatMap((page) => page.examples).length;
console.log(`Pages: ${pages.length}. Examples: ${examples}. Problems: ${problems.length}.`);
if (problems.length > 0) process.exitCode = 1;
