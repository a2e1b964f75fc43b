import type { SourceField } from './profile';

/** The words of a name such as `unit_price`, `unitPrice` or `geo.lat`. */
function wordsOf(name: string): string[] {
  return name
    .replace(/(\p{Ll})(\p{Lu}\p{Ll}|\p{Lu}{2})/gu, '$1 $2')
    .split(/[\s_]+|\.(?=\p{L}{2})/u)
    .filter(Boolean);
}

/**
 * Whether a pattern matches a field's name or label, normalized to lower-case words separated by
 * spaces.
 */
export function nameMatches({ name, label }: SourceField, pattern: RegExp): boolean {
  return [name, label].some((text) => pattern.test(wordsOf(text).join(' ').toLowerCase()));
}

/** A field's own label, or else its name as people write it: `unit_price` is "Unit price". */
export function readableLabel({ name, label }: SourceField): string {
  if (label !== name) return label;
  const written = inSentence(wordsOf(name).join(' ')).replace(/\bid\b/, 'ID');
  return written.replace(/^\p{Ll}(?!\p{Lu})/u, (first) => first.toUpperCase()) || name;
}

/** Lower-cases a label for use inside a sentence. Abbreviations and units keep their capitals. */
export function inSentence(label: string): string {
  return label.replace(/(?<=^| )\p{Lu}\p{Ll}+(?= |$)/gu, (word) => word.toLowerCase());
}
