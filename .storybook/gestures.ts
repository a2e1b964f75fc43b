import { expect, fireEvent, screen, userEvent, waitFor, within } from 'storybook/test';
import { click, coordsOf, drag, type Coords } from './pointer';
import { sales, type Sale } from './sales';

/** The card of a visual. */
export function card(id: string): HTMLElement {
  const found = document.querySelector<HTMLElement>(`[data-visual="${id}"]`);
  if (!found) throw new Error(`No visual "${id}" is on the page.`);
  return found;
}

/** The card of a visual. If it is paused off screen, it is scrolled into view. */
function revealCard(id: string): HTMLElement {
  card(id).closest('[data-paused]')?.scrollIntoView({ block: 'nearest' });
  return card(id);
}

/** A chart's list of marks, once it has its data. */
export function chart(id: string): Promise<HTMLElement> {
  return waitFor(() => {
    if (revealCard(id).ariaBusy === 'true') throw new Error(`"${id}" is still loading.`);
    return within(card(id)).getByRole('listbox');
  });
}

/**
 * Steps through a chart by keyboard until `stop` returns true, and returns the visited marks'
 * names.
 */
async function traverseMarks(id: string, stop: (name: string) => boolean): Promise<string[]> {
  const list = await chart(id);
  const names: string[] = [];
  // Otherwise the cursor would return to the mark under the last gesture.
  await fireEvent.pointerOut(list, { pointerType: 'mouse' });
  for (let key = 'Home'; ; key = 'ArrowRight') {
    await fireEvent.keyDown(list, { key });
    const option = list.querySelector('[role="option"]');
    names.push(option?.ariaLabel ?? '');
    if (stop(names.at(-1)!) || option?.ariaPosInSet === option?.ariaSetSize) break;
  }
  await fireEvent.focusOut(list);
  return names;
}

/** The accessible name of each of a chart's marks, such as "France: Orders 12". */
export function marks(id: string): Promise<string[]> {
  return traverseMarks(id, () => false);
}

/** Waits until a chart has exactly the marks of these names. */
export async function expectMarks(id: string, names: readonly string[]): Promise<void> {
  await waitFor(async () => {
    const shown = (await marks(id)).map((mark) => mark.slice(0, mark.lastIndexOf(':')));
    await expect(shown.sort()).toEqual([...names].sort());
  });
}

/** The accessible element of a mark. It is valid only until the next gesture. */
export async function mark(id: string, name: string): Promise<HTMLElement> {
  const isWanted = (label: string): boolean => label.startsWith(`${name}:`);
  await waitFor(async () =>
    expect((await traverseMarks(id, isWanted)).at(-1)).toContain(`${name}:`),
  );
  return within(card(id)).getByRole('option');
}

interface PointerTarget {
  readonly target: Element;
  readonly coords: Coords;
}

/** The centre of an element, and the topmost element at that point. */
export function pointerTargetOf(element: Element): PointerTarget {
  const coords = coordsOf(element);
  return { target: document.elementFromPoint(coords.clientX, coords.clientY) ?? element, coords };
}

/** Clicks on a mark, adding it to the selection if asked to. */
export async function clickMark(id: string, name: string, { shift = false } = {}): Promise<void> {
  await click(await mark(id, name), { shift });
}

/** Drags from one mark to another, by mouse or by finger. */
export async function dragMarks(
  id: string,
  first: string,
  last: string,
  { touch = false } = {},
): Promise<void> {
  const from = coordsOf(await mark(id, first));
  await drag(from, await mark(id, last), { touch });
}

/** Clicks a button, switch or checkbox by its accessible name. */
export async function press(name: string | RegExp, role = 'button'): Promise<void> {
  await userEvent.click(await screen.findByRole(role, { name }));
}

/** Waits until the filter bar shows exactly these filters. */
export async function expectChips(...sentences: readonly string[]): Promise<void> {
  await waitFor(() => {
    const chipButtons = document.querySelectorAll('.imkit-bar [aria-haspopup]');
    return expect([...chipButtons].map(({ ariaLabel }) => ariaLabel)).toEqual(sentences);
  });
}

/** Waits until a KPI shows the number of sales that pass a test. */
export async function expectOrders(test: (sale: Sale) => boolean, id = 'total'): Promise<void> {
  await expectFigure(id, sales.filter(test).length.toLocaleString('en-US'));
}

/** Waits until a KPI has loaded and shows a figure. */
export async function expectFigure(id: string, figure: string): Promise<void> {
  await waitFor(async () => {
    await expect(revealCard(id)).toHaveAttribute('aria-busy', 'false');
    await expect(within(card(id)).getByRole('definition').textContent).toBe(figure);
  });
}
