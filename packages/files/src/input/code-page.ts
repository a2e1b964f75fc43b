import type { Job } from '../job';
import { LF } from './lines';

/** The letters beyond ASCII of the languages that each Latin code page serves. */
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

/** How a word is written in the code pages of other scripts. */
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

/** Signs that ordinary text holds. Any other suggests a letter read in the wrong code page. */
const STRANGE =
  /[^\p{L}\p{M}\s -~€£¥¢°§©®™«»‘’“”„–—…•·¿¡±×№、。]|\p{L}[£¥¿¡±×]\p{L}|(?<!\b[ck]?m)[²³]/u;
const HARMLESS = /(?<=\b[ck]?m)[²³]|µ(?=[a-zA-Z]\b)|(?<!\p{L})[¼½¾](?!\p{L})/gu;

/** How many bytes are searched for cells beyond ASCII, and how many bytes of those are judged. */
const [SEARCHED, JUDGED] = [2 ** 20, 2 ** 13];
const LONG_CELL = 80;
const SPACE = 0x20;
/** Not the pipe, which can be half of a Chinese or Japanese character. */
const CELL_ENDS = new Set(new TextEncoder().encode(',;"\t\r\n'));

/** The code page of text that is not UTF-8. Unless just one reading makes sense, it asks. */
export function codePageOf(bytes: Uint8Array, line: number, job: Job): string {
  const sample = sampleOf(bytes.subarray(0, SEARCHED));
  const readings = [...Object.keys(LATIN), ...Object.keys(SCRIPTS)].map((encoding) => {
    // Unless it streams, Node 20 decodes windows-1252 as Latin-1.
    const text = new TextDecoder(encoding).decode(sample, { stream: true });
    const cells = new Set(text.split(/[,;|"\t\r\n]/).filter((cell) => /[^ -~]/.test(cell)));
    return { encoding, text: [...cells].join(', ') };
  });
  const distinct = (list: typeof readings): typeof readings =>
    list.filter(({ text }, i) => list.findIndex((other) => other.text === text) === i);

  const sensible = readings.filter(({ encoding, text }) => makesSense(text, encoding));
  // Two bytes of any Latin word also spell some Chinese character.
  const latin = sensible.filter(({ encoding }) => encoding in LATIN);
  const likely = distinct(latin.length > 0 ? latin : sensible);
  if (likely.length === 1 && latin.length > 0) return likely[0]!.encoding;
  if (latin.length === 0 && isWestern(readings[0]!.text)) return readings[0]!.encoding;
  if (likely.length === 1) return likely[0]!.encoding;

  const choices = (likely.length > 0 ? likely : distinct(readings)).map(({ encoding, text }) => ({
    value: encoding,
    label: `${text.slice(0, 60)} (${encoding})`,
  }));
  const problem = `line ${line} is not UTF-8, and the text fits more than one code page.`;
  throw job.ambiguity(problem, { option: 'encoding', line, choices });
}

/** The first cells that go beyond ASCII, and each later one that has a byte which those lack. */
function sampleOf(bytes: Uint8Array): Uint8Array {
  const seen = new Set<number>();
  const sample: number[] = [];
  let [start, isWanted] = [0, false];
  for (let i = 0; i <= bytes.length && sample.length < JUDGED; i++) {
    const byte = bytes[i] ?? LF;
    if (byte > 0x7f) {
      isWanted ||= sample.length < JUDGED / 4 || !seen.has(byte);
      seen.add(byte);
    } else if (CELL_ENDS.has(byte) || (byte === SPACE && i - start > LONG_CELL)) {
      if (isWanted) sample.push(...bytes.subarray(start, Math.min(i + 1, start + JUDGED)));
      [start, isWanted] = [i + 1, false];
    }
  }
  return Uint8Array.from(sample);
}

function wordsOf(text: string): string[] | undefined {
  const plain = text.replace(HARMLESS, '');
  if (STRANGE.test(plain)) return undefined;
  return (plain.match(/[\p{L}\p{M}]+/gu) ?? []).filter((word) => /[^a-z]/i.test(word));
}

function makesSense(text: string, encoding: string): boolean {
  const words = wordsOf(text);
  const script = SCRIPTS[encoding];
  if (!words) return false;
  if (script) return words.every((word) => script.test(word));
  return LATIN[encoding]!.some((letters) => isSpeltWith(words, letters));
}

/** Names from several western languages, as a list of cities or of people has them. */
function isWestern(text: string): boolean {
  const words = wordsOf(text);
  return !!words && isSpeltWith(words, LATIN['windows-1252']!.slice(0, -1).join(''));
}

function isSpeltWith(words: readonly string[], letters: string): boolean {
  const spelling = new RegExp(`^(?=.*[a-z]|.$)[a-z${letters}]+$`, 'iu');
  return words.every((word) => spelling.test(word));
}
