import { userEvent } from 'storybook/test';

/** A point in the viewport. */
export interface Coords {
  readonly clientX: number;
  readonly clientY: number;
}

/** A point, or the centre of an element. */
export type Target = Coords | Element;

/** One mouse, touch or keyboard event. */
export type Step =
  | (Coords & { readonly type: 'move' | 'down' | 'up'; readonly touch?: boolean })
  | { readonly type: 'down' | 'up' | 'press'; readonly key: string };

declare global {
  var browserCommands: { playInput(steps: readonly Step[]): Promise<void> } | undefined;
}

/** Where a target is, once it has been scrolled into view. */
export function coordsOf(target: Target): Coords {
  if (!(target instanceof Element)) return target;
  target.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  const { x, y, width, height } = target.getBoundingClientRect();
  return { clientX: x + width / 2, clientY: y + height / 2 };
}

/** Plays steps as real browser input under Vitest. In Storybook itself they are simulated. */
export function play(steps: readonly Step[]): Promise<void> {
  return globalThis.browserCommands?.playInput(steps) ?? simulate(steps);
}

/** Moves the mouse onto a target. */
export function hover(target: Target): Promise<void> {
  return play([{ type: 'move', ...coordsOf(target) }]);
}

/** Clicks a target with the mouse. */
export function click(target: Target, { shift = false } = {}): Promise<void> {
  const at = coordsOf(target);
  const steps = (['move', 'down', 'up'] as const).map((type) => ({ type, ...at }));
  return play(
    shift ? [{ type: 'down', key: 'Shift' }, ...steps, { type: 'up', key: 'Shift' }] : steps,
  );
}

/** Taps a target with a finger. */
export function tap(target: Target): Promise<void> {
  const at = { ...coordsOf(target), touch: true };
  return play((['down', 'up'] as const).map((type) => ({ type, ...at })));
}

/** Drags by mouse or finger, by way of the point halfway. */
export function drag(from: Target, to: Target, { touch = false } = {}): Promise<void> {
  const [start, end] = [coordsOf(from), coordsOf(to)];
  const clientX = (start.clientX + end.clientX) / 2;
  const clientY = (start.clientY + end.clientY) / 2;
  return play([
    ...(touch ? [] : [{ type: 'move', ...start } as const]),
    { type: 'down', ...start, touch },
    { type: 'move', clientX, clientY, touch },
    { type: 'move', ...end, touch },
    { type: 'up', ...end, touch },
  ]);
}

/** Presses keys in turn, each by its name, such as `Tab` or `Enter`. */
export function pressKeys(...keys: readonly string[]): Promise<void> {
  return play(keys.map((key) => ({ type: 'press', key })));
}

async function simulate(steps: readonly Step[]): Promise<void> {
  const user = userEvent.setup();
  let pressedElement: Element | undefined;
  for (const step of steps) {
    if ('key' in step) {
      const { key } = step;
      await user.keyboard({ down: `{${key}>}`, up: `{/${key}}`, press: `{${key}}` }[step.type]);
      continue;
    }
    const { clientX, clientY } = step;
    const target = pressedElement ?? document.elementFromPoint(clientX, clientY) ?? document.body;
    const { x, y } = target.getBoundingClientRect();
    const coords = { clientX, clientY, offsetX: clientX - x, offsetY: clientY - y };
    await user.pointer({ target, coords });
    if (step.type === 'move') continue;
    pressedElement = step.type === 'down' ? target : undefined;
    await user.pointer({ target, coords, keys: pressedElement ? '[MouseLeft>]' : '[/MouseLeft]' });
  }
}
