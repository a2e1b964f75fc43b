const CONTROLS = 'a[href], button, input, select, textarea, label, [role="button"]';

/** Whether a click in a cell belongs to a link or a control of its content, or to a portal of that. */
export function isOnControl(target: EventTarget, cell: Element): boolean {
  return (
    target instanceof Element && (!cell.contains(target) || cell.contains(target.closest(CONTROLS)))
  );
}

/** Focuses and clicks the first link or control in the cell that has the cursor, if there is one. */
export function pressControl(grid: HTMLElement): boolean {
  const control = grid.querySelector('[data-cursor]')?.querySelector<HTMLElement>(CONTROLS);
  if (control?.matches('input, select, textarea')) control.focus();
  control?.click();
  return Boolean(control);
}
