/** A mark's accessible name, and its centre in the window. */
export interface ShownMark {
  readonly name: string;
  readonly x: number;
  readonly y: number;
}

const MAX_MARKS = 24;

/** Steps through a chart's first marks with key events, which do not focus or enter the chart. */
export async function marksOf(id: string): Promise<ShownMark[]> {
  const list = document.querySelector(`[data-visual="${id}"] [role="listbox"]`)!;
  const marks = [];
  for (let key = 'Home'; ; key = 'ArrowRight') {
    list.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
    await Promise.resolve();
    const option = list.querySelector('[role="option"]')!;
    const { x, y, width, height } = option.getBoundingClientRect();
    marks.push({ name: plain(option.ariaLabel), x: x + width / 2, y: y + height / 2 });
    if (option.ariaPosInSet === option.ariaSetSize || marks.length === MAX_MARKS) return marks;
  }
}

/** The text of each element in a visual. */
export function textsOf(id: string): string[] {
  const elements = document.querySelectorAll(`[data-visual="${id}"] *`);
  return Array.from(elements, ({ textContent }) => plain(textContent));
}

function plain(text: string | null): string {
  return (text ?? '').replace(/\s/g, ' ');
}
