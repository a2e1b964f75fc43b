import type { ReadContext } from '../read-context';
import { LF } from './lines';

/** For each Latin code page, the non-ASCII letters of each language that uses it. */
const LATIN: Readonly<Record<string, readonly string[]>> = {
  'windows-1252': [
    'àâæçéèêëîïôœùûüÿ',
    'äöüßé',
    'áéíñóúüªº',
    'áâãàçéêíóôõúüªº',
    'àèéìíòóùúçïü',
    'åäöæøé',
    'áðéíóúýþæö',
  ],
  'windows-1250': [
    'ąćęłńóśźż',
    'áčďéěíňóřšťúůýž',
    'áäčďéíĺľňóôŕšťúýž',
    'áéíóöőúüű',
    'čćđšž',
    'ăâîşţ',
  ],
  'windows-1254': ['çğıİöşüâîû'],
  'windows-1257': ['ąčęėįšųūž', 'āčēģīķļņšūž', 'äöõüšž'],
};

/** For each non-Latin code page, the pattern of a valid word. */
const SCRIPTS: Readonly<Record<string, RegExp>> = {
  'windows-1251': /^(?=\p{sc=Cyrillic}+$)(\p{Lu}*\p{Ll}*)$/u,
  'windows-1253': /^(?=\p{sc=Greek}+$)(?!.*ς.)(\p{Lu}*\p{Ll}*)$/u,
  'windows-1255': /^(?!.*[ךםןףץ].)\p{sc=Hebrew}+$/u,
  'windows-1256': /^(?!.*ة.)\p{sc=Arabic}+$/u,
  'windows-874': /^\p{sc=Thai}+$/u,
  shift_jis: /^[\p{sc=Han}\u3040-\u30ffa-z]+$/iu,
  gbk: /^[\p{sc=Han}a-z]+$/iu,
  big5: /^[\p{sc=Han}a-z]+$/iu,
  'euc-kr': /^[\p{sc=Hangul}a-z]+$/iu,
};

/** Matches a symbol that ordinary text lacks, which suggests a letter in the wrong code page. */
const UNLIKELY_SYMBOLS =
  /[^\p{L}\p{M}\s -~€£¥¢°§©®™«»‘’“”„–—…•·¿¡±×№、。]|\p{L}[£¥¿¡±×]\p{L}|(?<!\b[ck]?m)[²³]/u;
const LIKELY_SYMBOLS = /(?<=\b[ck]?m)[²³]|µ(?=[a-zA-Z]\b)|(?<!\p{L})[¼½¾](?!\p{L})/gu;

/** How many bytes are searched for non-ASCII cells, and how many bytes of those are sampled. */
const [SEARCH_BYTES, SAMPLE_BYTES] = [2 ** 20, 2 ** 13];
const LONG_CELL = 80;
const SPACE = 0x20;
/** The pipe is omitted, since its byte can be half of a Chinese or Japanese character. */
const CELL_ENDS = new Set(new TextEncoder().encode(',;"\t\r\n'));

/**
 * Detects the code page of text that is not UTF-8. It throws an `AmbiguousFileError` unless exactly
 * one decoding is plausible.
 */
export function detectCodePage(bytes: Uint8Array, line: number, context: ReadContext): string {
  const sample = sampleOf(bytes.subarray(0, SEARCH_BYTES));
  const decodings = [...Object.keys(LATIN), ...Object.keys(SCRIPTS)].map((encoding) => {
    // Without `stream`, Node 20 decodes windows-1252 as Latin-1.
    const text = new TextDecoder(encoding).decode(sample, { stream: true });
    const cells = new Set(text.split(/[,;|"\t\r\n]/).filter((cell) => /[^ -~]/.test(cell)));
    return { encoding, text: [...cells].join(', ') };
  });
  const distinct = (list: typeof decodings): typeof decodings =>
    list.filter(({ text }, i) => list.findIndex((other) => other.text === text) === i);

  const plausible = decodings.filter(({ encoding, text }) => isPlausible(text, encoding));
  // Prefer Latin code pages, since two bytes of a Latin word often spell a Chinese character too.
  const latin = plausible.filter(({ encoding }) => encoding in LATIN);
  const likely = distinct(latin.length > 0 ? latin : plausible);
  if (likely.length === 1 && latin.length > 0) return likely[0]!.encoding;
  if (latin.length === 0 && isWestern(decodings[0]!.text)) return decodings[0]!.encoding;
  if (likely.length === 1) return likely[0]!.encoding;

  const choices = (likely.length > 0 ? likely : distinct(decodings)).map(({ encoding, text }) => ({
    value: encoding,
    label: `${text.slice(0, 60)} (${encoding})`,
  }));
  const problem = `line ${line} is not UTF-8, and the text fits more than one code page.`;
  throw context.ambiguityError(problem, { option: 'encoding', line, choices });
}

/** Samples the first non-ASCII cells, and each later one that has a byte not seen before. */
function sampleOf(bytes: Uint8Array): Uint8Array {
  const seen = new Set<number>();
  const sample: number[] = [];
  let [start, isWanted] = [0, false];
  for (let i = 0; i <= bytes.length && sample.length < SAMPLE_BYTES; i++) {
    const byte = bytes[i] ?? LF;
    if (byte > 0x7f) {
      isWanted ||= sample.length < SAMPLE_BYTES / 4 || !seen.has(byte);
      seen.add(byte);
    } else if (CELL_ENDS.has(byte) || (byte === SPACE && i - start > LONG_CELL)) {
      if (isWanted) sample.push(...bytes.subarray(start, Math.min(i + 1, start + SAMPLE_BYTES)));
      [start, isWanted] = [i + 1, false];
    }
  }
  return Uint8Array.from(sample);
}

function wordsOf(text: string): string[] | undefined {
  const plain = text.replace(LIKELY_SYMBOLS, '');
  if (UNLIKELY_SYMBOLS.test(plain)) return undefined;
  return (plain.match(/[\p{L}\p{M}]+/gu) ?? []).filter((word) => /[^a-z]/i.test(word));
}

function isPlausible(text: string, encoding: string): boolean {
  const words = wordsOf(text);
  const script = SCRIPTS[encoding];
  if (!words) return false;
  if (script) return words.every((word) => script.test(word));
  return LATIN[encoding]!.some((letters) => isSpeltWith(words, letters));
}

/** Whether text mixes Western European languages, as a list of cities or people does. */
function isWestern(text: string): boolean {
  const words = wordsOf(text);
  return !!words && isSpeltWith(words, LATIN['windows-1252']!.slice(0, -1).join(''));
}

function isSpeltWith(words: readonly string[], letters: string): boolean {
  const spelling = new RegExp(`^(?=.*[a-z]|.$)[a-z${letters}]+$`, 'iu');
  return words.every((word) => spelling.test(word));
}
