import type { ListedField } from './profile';

/** The words of a name such as `unit_price`, `unitPrice` or `geo.lat`. */
function wordsOf(name: string): string[] {
  return name
    .replace(/(\p{Ll})(\p{Lu}\p{Ll}|\p{Lu}{2})/gu, '$1 $2')
    .split(/[\s_]+|\.(?=\p{L}{2})/u)
    .filter(Boolean);
}

/** Whether a pattern fits a field's name or label, read as lower-case words between spaces. */
export function isNamed({ name, label }: ListedField, pattern: RegExp): boolean {
  return [name, label].some((text) => pattern.test(wordsOf(text).join(' ').toLowerCase()));
}

/** A field's own label, or else its name as people write it: `unit_price` is "Unit price". */
export function readableLabel({ name, label }: ListedField): string {
  if (label !== name) return label;
  const written = inSentence(wordsOf(name).join(' ')).replace(/\bid\b/, 'ID');
  return written.replace(/^\p{Ll}(?!\p{Lu})/u, (first) => first.toUpperCase()) || name;
}

/** A label as it reads after another word. Abbreviations and units keep their capitals. */
export function inSentence(label: string): string {
  return label.replace(/(?<=^| )\p{Lu}\p{Ll}+(?= |$)/gu, (word) => word.toLowerCase());
}
