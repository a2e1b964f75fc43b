import { expect, waitFor, within } from 'storybook/test';
import { card } from '../../../.storybook/gestures';

/** An element of a visual, by its role and name, once it is there. */
export function part(id: string, role: string, name?: string | RegExp): Promise<HTMLElement> {
  return waitFor(() => within(card(id)).getByRole(role, name === undefined ? {} : { name }));
}

/** The cells of a table that are in the page, line by line. */
export function cells(id: string): HTMLElement[][] {
  const rows = card(id).querySelectorAll('[role="row"]');
  return [...rows].map((row) => [...row.querySelectorAll<HTMLElement>('[aria-colindex]')]);
}

/** Waits until a table's lines start with these, each written as its cells joined by `|`. */
export function expectLines(id: string, ...lines: readonly string[]): Promise<void> {
  return waitFor(() => {
    const shown = cells(id).map((row) => row.map(({ textContent }) => textContent).join('|'));
    return expect(shown.slice(0, lines.length)).toEqual(lines);
  });
}

/** Waits until a visual has some text. */
export function expectText(id: string, text: string | RegExp): Promise<void> {
  return waitFor(() => expect(card(id)).toHaveTextContent(text));
}

/** Where the handle of a slider is when it has gone a share of the way. */
export function handleAt(slider: Element, share: number): { clientX: number; clientY: number } {
  const { x, y, width, height } = slider.getBoundingClientRect();
  return { clientX: x + height / 2 + share * (width - height), clientY: y + height / 2 };
}
