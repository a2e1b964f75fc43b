import type { Test } from '@imkit/engine';
import { plainColumn } from './column';
import type { CompileContext } from './context';
import { compileExpression } from './expression';
import { literal } from './literal';

/** Compiles a LIKE test. For each row, it takes at most the text's length times the pattern's. */
export function compileLike(
  { of, pattern, ignoreCase }: Extract<Test, { kind: 'like' }>,
  context: CompileContext,
): string {
  const { dialect } = context;
  const fold = (text: string): string => (ignoreCase ? dialect.lower(text) : text);
  const bound = (text: string): string => fold(literal(text, 'string', context));
  const column = ignoreCase ? undefined : plainColumn(of, context);
  // A trigram index is used only in its column's own collation.
  const isBare = column?.native && column.equalsExactly;
  const text = isBare ? column.sql : fold(compileExpression(of, context));
  const tokens = tokensOf(pattern);
  // Each % but a final one is a search, and a backtracking matcher nests them.
  const searches = tokens.slice(0, -1).filter((token) => token === '%').length;
  if (dialect.likeBacktracks && searches > 1) return dialect.matches(text, bound(toRe2(tokens)));
  const plain = tokens.join('');
  return dialect.like(text, bound(plain), plain.includes('\\'));
}

/** The wildcards and characters of a pattern, with each run of % as one. */
function tokensOf(pattern: string): string[] {
  const tokens: string[] = pattern.match(/%+|\\?./gsu) ?? [];
  // Databases disagree on a backslash before a character that needs none.
  return tokens.map((token) => (token[0] === '%' ? '%' : token.replace(/^\\(?=[^\\%_])/, '')));
}

/** The same pattern for RE2. It has no capital letter of its own, so it can be lowercased. */
function toRe2(tokens: readonly string[]): string {
  const parts = tokens.map((token) => {
    if (token === '%') return '.*';
    if (token === '_') return '.';
    return token.replace(/^\\(?=.)/, '').replace(/[\\^$.*+?()[\]{}|]/, '\\$&');
  });
  const start = parts[0] === '.*' ? parts.slice(1) : ['^', ...parts];
  return ['(?s)', ...(start.at(-1) === '.*' ? start.slice(0, -1) : [...start, '$'])].join('');
}
