import { expect, waitFor, within } from 'storybook/test';
import { card } from '../../../.storybook/gestures';

/** Waits for an element in a visual's card, by its role and accessible name. */
export function part(id: string, role: string, name?: string | RegExp): Promise<HTMLElement> {
  return waitFor(() => within(card(id)).getByRole(role, name === undefined ? {} : { name }));
}

/** The rendered cells of a table, row by row. */
export function cells(id: string): HTMLElement[][] {
  const rows = card(id).querySelectorAll('[role="row"]');
  return [...rows].map((row) => [...row.querySelectorAll<HTMLElement>('[aria-colindex]')]);
}

/** Waits until a table starts with these rows, each written as its cells joined by `|`. */
export function expectRows(id: string, ...lines: readonly string[]): Promise<void> {
  return waitFor(() => {
    const shown = cells(id).map((row) => row.map(({ textContent }) => textContent).join('|'));
    return expect(shown.slice(0, lines.length)).toEqual(lines);
  });
}

/** Waits until a visual has some text. */
export function expectText(id: string, text: string | RegExp): Promise<void> {
  return waitFor(() => expect(card(id)).toHaveTextContent(text));
}

/** The screen position of a slider's handle at a fraction of its track. */
export function handleAt(slider: Element, share: number): { clientX: number; clientY: number } {
  const { x, y, width, height } = slider.getBoundingClientRect();
  return { clientX: x + height / 2 + share * (width - height), clientY: y + height / 2 };
}
