import { readFileSync } from 'node:fs';
import ts from 'typescript';
import type { Api } from './read-api';

const INDEX = 'docs/api.md';

/**
 * Finds type errors in the declarations, and exports that lack a doc comment or an entry in the API
 * index.
 */
export function findApiProblems({ program, entries, isOwn }: Api): string[] {
  const checker = program.getTypeChecker();
  // A public declaration may refer to an internal one, which the build has left out.
  const broken = program
    .getSourceFiles()
    .filter(isOwn)
    .flatMap((file) => program.getSemanticDiagnostics(file))
    .map(({ file, messageText }) => {
      return `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
    });
  const exported = [...new Set([...entries.values()].flat())];
  const undocumented = exported
    .filter((symbol) => symbol.getDocumentationComment(checker).length === 0)
    .map(({ name }) => `${name} has no doc comment.`);
  const index = readFileSync(INDEX, 'utf8');
  const unlisted = exported
    .filter(({ name }) => !index.includes(`\`${name}\``))
    .map(({ name }) => `${name} is not listed in ${INDEX}.`);
  return [...broken, ...undocumented, ...unlisted];
}
