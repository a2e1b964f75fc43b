// Adds entries to `defaultText` and to every translation. CONTRIBUTING.md shows the input.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { format, resolveConfig } from 'prettier';

const root = resolve(import.meta.dirname, '..');
const folder = resolve(root, 'packages/frame/src/text');
const languages = readdirSync(resolve(root, 'entries')).flatMap(
  (file) => /^locale-(.+)\.ts$/.exec(file)?.[1] ?? [],
);

/** Each block is an entry's name, and then a line of `language: expression` for each language. */
const entries = readFileSync(0, 'utf8')
  .trim()
  .split(/\n\s*\n/)
  .map((block) => {
    const [name = '', ...lines] = block.split('\n').map((line) => line.trim());
    const expressionIn = (language: string): string => {
      const line = lines.find((each) => each.startsWith(`${language}:`));
      if (!line) throw new Error(`The entry "${name}" needs a line that starts "${language}:".`);
      return line.slice(language.length + 1);
    };
    return { name, expressionIn };
  });

// Every file is formatted before any is written, so that a mistake changes nothing.
const files = await Promise.all(
  ['en', ...languages].map(async (language) => {
    const filepath = resolve(folder, language === 'en' ? 'text.ts' : `locales/${language}.ts`);
    const added = entries.map(({ name, expressionIn }) => `${name}: ${expressionIn(language)},`);
    const optional = entries.map(({ name }) => ` | '${name}'`).join('');
    const source = readFileSync(filepath, 'utf8')
      .replace(/^export const [^]*?(?=^};)/m, (text) => `${text}${added.join('\n')}\n`)
      .replace(/^type OptionalEntry =[^;]*/m, (type) => type + optional);
    const options = { ...(await resolveConfig(filepath)), filepath };
    return { filepath, source: await format(source, options) };
  }),
);
for (const { filepath, source } of files) writeFileSync(filepath, source);
