import { toCsv } from './csv';
import type { Grid } from './grid';
import { toPng } from './png';

/** How long an object URL stays valid, so that the browser has time to start the download. */
const REVOKE_DELAY_MS = 30_000;

/** Downloads a grid as CSV. The byte order mark tells Excel that it is UTF-8. */
export function downloadCsv({ rows }: Grid, name: string): void {
  save(new Blob(['\uFEFF', toCsv(rows)], { type: 'text/csv;charset=utf-8' }), `${name}.csv`);
}

/** Downloads a card as a PNG image. */
export async function downloadPng(card: HTMLElement, name: string): Promise<void> {
  save(await toPng(card), `${name}.png`);
}

function save(file: Blob, download: string): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), { href, download }).click();
  setTimeout(() => URL.revokeObjectURL(href), REVOKE_DELAY_MS);
}
