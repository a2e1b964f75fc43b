type Fits = (text: string) => boolean;

/** How far from the first difference a word is followed, in a script that has no spaces. */
const MAX_WORD_LENGTH = 10;
/** How much of a label's start is kept in preference to its end. */
const MIN_HEAD_LENGTH = 4;
/** No label has room for more pieces than this, so longer ones are not measured. */
const MAX_PIECES = 200;

let segmenter: Intl.Segmenter | undefined;

/**
 * Cuts each label that does not fit at its end. If another label starts with what would remain, it
 * keeps the parts that differ instead.
 */
export function shortenAll(
  labels: readonly string[],
  fits: (text: string, index: number) => boolean,
): string[] {
  const owners = new Map(labels.flatMap((label, i) => (fits(label, i) ? [[label, label]] : [])));
  return labels.map((label, i) => {
    if (fits(label, i)) return label;
    const isFree = (text: string): boolean => (owners.get(text) ?? label) === label;
    let text = shorten(label, labels, (each) => fits(each, i));
    // With too little room for what differs, only a number can tell the labels apart.
    for (let copy = 2; !isFree(text); copy++)
      text = `${shorten(label, [], (each) => fits(`${each}#${copy}`, i))}#${copy}`;
    owners.set(text, label);
    return text;
  });
}

function shorten(label: string, others: readonly string[], fits: Fits): string {
  const pieces = piecesOf(label, fits);
  const kept = new Set<number>();
  const write = (): string =>
    pieces
      .map((piece, i) => (kept.has(i) ? piece : i === 0 || kept.has(i - 1) ? '…' : ''))
      .join('')
      .replace(/ ?…( ?…)* ?/g, '…');
  /** Keeps one piece after another, until one does not fit. */
  const keep = (start: number, step: number, count = MAX_PIECES, isWord = false): void => {
    for (let i = start; pieces[i] !== undefined && Math.abs(i - start) < count; i += step) {
      if (isWord && i !== start && /[\s\p{P}]/u.test(pieces[i]!)) return;
      if (kept.has(i)) continue;
      kept.add(i);
      if (!fits(write())) return void kept.delete(i);
    }
  };

  keep(0, 1);
  const forks = forksOf(label, pieces, others);
  if (forks.every((fork) => kept.has(fork))) return write();
  kept.clear();
  for (const fork of forks) keep(fork, 1, 1);
  for (const fork of forks.filter((each) => kept.has(each))) {
    keep(fork, -1, MAX_WORD_LENGTH, true);
    keep(fork, 1, MAX_WORD_LENGTH, true);
  }
  keep(0, 1, MIN_HEAD_LENGTH);
  keep(forks[0]!, 1);
  keep(0, 1);
  return write();
}

/** Splits a label wherever it may be cut: between graphemes, but not within a number that fits. */
function piecesOf(label: string, fits: Fits): string[] {
  const pieces: string[] = [];
  const numbers = [...label.matchAll(/\d+([.,\u00a0\u202f]\d+)*/g)].filter(([digits]) =>
    fits(`…${digits}`),
  );
  segmenter ??= new Intl.Segmenter();
  for (const { segment, index } of segmenter.segment(label)) {
    const isInNumber = numbers.some(
      (each) => index > each.index && index < each.index + each[0].length,
    );
    pieces.push(isInNumber ? pieces.pop()! + segment : segment);
  }
  return pieces;
}

/** The indexes of the pieces at which a label first differs from each other one, from the last. */
function forksOf(label: string, pieces: readonly string[], others: readonly string[]): number[] {
  const forks = others.flatMap((other) => {
    if (other === label) return [];
    let [fork, offset] = [0, 0];
    while (fork < pieces.length - 1 && other.startsWith(pieces[fork]!, offset))
      offset += pieces[fork++]!.length;
    // A space shows nothing, so the word after it stands for the difference.
    return pieces[fork] === ' ' && fork < pieces.length - 1 ? fork + 1 : fork;
  });
  return [...new Set(forks)].sort((a, b) => b - a);
}
