/** How long an object URL stays valid, so that the browser has time to start the download. */
const REVOKE_DELAY_MS = 30_000;

/** Has the browser save a file under a name. */
export function download(file: Blob, name: string): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), REVOKE_DELAY_MS);
}
