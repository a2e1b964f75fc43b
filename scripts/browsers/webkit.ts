import { spawn } from 'node:child_process';
import { vi } from 'vitest';
import { freePort, LOOPBACK } from '../services/free-port';
import { WINDOW, type Driver, type Point } from './driver';

/** Starts WebKitGTK on a virtual display, and drives it over plain WebDriver. */
export async function startWebKit(): Promise<Driver> {
  const port = await freePort();
  const screen = `-screen 0 ${WINDOW.width}x${WINDOW.height}x24`;
  const server = spawn(
    'xvfb-run',
    ['-a', '-s', screen, 'WebKitWebDriver', `--host=${LOOPBACK}`, `--port=${port}`],
    // In a process group of its own, so that one signal also stops the display and the browser.
    { detached: true, stdio: 'ignore' },
  );
  const stop = (): void => void process.kill(-server.pid!);

  async function send<Value>(method: string, path: string, body?: object): Promise<Value> {
    const request = { method, body: body ? JSON.stringify(body) : null };
    const response = await fetch(`http://${LOOPBACK}:${port}${path}`, request);
    const { value } = (await response.json()) as { value: Value };
    if (!response.ok) throw new Error(`WebDriver refused ${path}: ${JSON.stringify(value)}`);
    return value;
  }

  async function createSession(): Promise<string> {
    await vi.waitFor(() => send('GET', '/status'), { timeout: 20_000 });
    const { sessionId } = await send<{ sessionId: string }>('POST', '/session', {
      capabilities: {},
    });
    await send('POST', `/session/${sessionId}/window/rect`, WINDOW);
    return `/session/${sessionId}`;
  }

  const session = await createSession().catch((error: unknown) => {
    stop();
    throw error;
  });
  const moveTo = (point: Point): object => ({ type: 'pointerMove', duration: 0, ...point });
  const perform = (...actions: object[]): Promise<void> =>
    send('POST', `${session}/actions`, { actions: [{ type: 'pointer', id: 'mouse', actions }] });
  return {
    open: (url) => send('POST', `${session}/url`, { url }),
    evaluate: (expression) =>
      send('POST', `${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
    move: (to) => perform(moveTo(to)),
    press: ([first, ...rest]) =>
      perform(moveTo(first), { type: 'pointerDown', button: 0 }, ...rest.map(moveTo), {
        type: 'pointerUp',
        button: 0,
      }),
    close: () => send<void>('DELETE', session).finally(stop),
  };
}
