import type { CDPSession, Page } from 'playwright';

/** Makes Chromium measure memory at once, instead of waiting for the next garbage collection. */
export const EAGER_MEASURE = '--enable-blink-features=ForceEagerMeasureMemory';

/** The heap, DOM and array buffers that a page and its workers hold after garbage collection. */
export async function megabytesOf(page: Page, session: CDPSession): Promise<number> {
  await session.send('HeapProfiler.collectGarbage');
  const bytes = await page.evaluate<number>(
    'performance.measureUserAgentSpecificMemory().then(({ bytes }) => bytes)',
  );
  return (bytes + (await wasmBytes(session))) / 1e6;
}

/** The browser's own measure leaves out the memory of WebAssembly. */
async function wasmBytes(session: CDPSession): Promise<number> {
  const objectGroup = 'wasm';
  const expression = 'WebAssembly.Memory.prototype';
  const prototype = await session.send('Runtime.evaluate', { expression, objectGroup });
  const prototypeObjectId = prototype.result.objectId!;
  const { objects } = await session.send('Runtime.queryObjects', {
    prototypeObjectId,
    objectGroup,
  });
  const { result } = await session.send('Runtime.callFunctionOn', {
    objectId: objects.objectId!,
    functionDeclaration:
      'function () { return this.reduce((sum, { buffer }) => sum + buffer.byteLength, 0); }',
  });
  await session.send('Runtime.releaseObjectGroup', { objectGroup });
  return Number(result.value);
}
