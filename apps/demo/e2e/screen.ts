import axe from 'axe-core';
import type { Locator, Page, Request } from 'playwright';

/** A page object that drives the demo with a real pointer and reads what is on screen. */
export class Screen {
  constructor(readonly page: Page) {}

  card(id: string): Locator {
    return this.page.locator(`[data-visual="${id}"]`);
  }

  /** Waits until the charts are drawn and none is loading. */
  async settled(): Promise<void> {
    await this.page.waitForFunction(
      () => document.querySelector('canvas') && !document.querySelector('[aria-busy="true"]'),
    );
  }

  /** Scrolls a visual to the middle, clear of the filter bar, and waits until it has loaded. */
  async show(id: string): Promise<Locator> {
    await this.page.waitForFunction((id) => {
      const card = document.querySelector(`[data-visual="${id}"]`);
      card?.closest('.imkit-frame')!.scrollIntoView({ block: 'center' });
      return card && !card.closest('[data-paused], [aria-busy="true"]');
    }, id);
    return this.card(id);
  }

  /** Scrolls past every visual, so that all have loaded. */
  async showAll(): Promise<void> {
    await this.page.waitForFunction(() => {
      const waiting = document.querySelector('[data-paused], [aria-busy="true"]');
      waiting?.scrollIntoView({ block: 'center' });
      return !waiting;
    });
  }

  /** Scrolls to the top of the page, and reads the figures there. */
  async figures(within = '.imkit-frame'): Promise<string[]> {
    await this.page.evaluate(() => scrollTo(0, 0));
    return this.page.locator(`${within} .imkit-figure:visible`).allTextContents();
  }

  /** The number of flights, their mean delay and the share that was late. */
  totals(): Promise<string[]> {
    return this.figures('.imkit-frame:not([data-visual="growth"])');
  }

  /** The cells in view of a table's row, counted from 1 with its headers. */
  async cells(id: string, row: number): Promise<string[]> {
    const cells = (await this.show(id)).locator(`[aria-rowindex="${row}"] [aria-colindex]`);
    return (await cells.allTextContents()).map((text) => text.replace(/\s/g, ' '));
  }

  /** What axe finds wrong with the whole page. */
  async violations(): Promise<string[]> {
    await this.showAll();
    await this.page.evaluate(axe.source);
    const { violations } = await this.page.evaluate<axe.AxeResults>(
      "axe.run({ resultTypes: ['violations'], preload: false })",
    );
    return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  }

  /** Runs an action, and waits until the requests that it causes have finished. */
  async waitForRequestsAfter(action: () => Promise<void>): Promise<void> {
    const open = new Set<Request>();
    let last = Infinity;
    const end = (request: Request): void => {
      if (open.delete(request)) last = Date.now();
    };
    this.page.on('request', (request) => open.add(request));
    this.page.on('requestfinished', end).on('requestfailed', end);
    await action();
    // Tiles are fetched one after another, so only an idle period shows that the last has arrived.
    while (open.size > 0 || Date.now() - last < 2000) await this.page.waitForTimeout(100);
  }

  async choose(name: string): Promise<void> {
    await this.page.getByRole('radio', { name, exact: true }).check();
  }

  /** The description of each filter in the filter bar. */
  chips(): Promise<(string | null)[]> {
    const chipButtons = this.page.locator('.imkit-bar [aria-haspopup]');
    return chipButtons.evaluateAll((all) => all.map(({ ariaLabel }) => ariaLabel));
  }

  /** Steps through a chart by keyboard, and returns each mark's name and centre. */
  async marks(id: string): Promise<{ name: string; x: number; y: number }[]> {
    await this.show(id);
    await this.settled();
    return this.card(id)
      .getByRole('listbox')
      .evaluate(async (list) => {
        const found = [];
        for (let key = 'Home'; ; key = 'ArrowRight') {
          list.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
          await Promise.resolve();
          const option = list.querySelector('[role="option"]')!;
          const { x, y, width, height } = option.getBoundingClientRect();
          found.push({
            name: option.ariaLabel!.replace(/\s/g, ' '),
            x: x + width / 2,
            y: y + height / 2,
          });
          if (option.ariaPosInSet === option.ariaSetSize) return found;
        }
      });
  }

  /** The point at the middle of a mark. */
  async find(id: string, name: string): Promise<{ x: number; y: number }> {
    const mark = (await this.marks(id)).find((each) => each.name.startsWith(`${name}:`));
    if (!mark) throw new Error(`"${id}" has no mark "${name}".`);
    return { x: mark.x, y: mark.y };
  }

  async click(id: string, name: string): Promise<void> {
    const { x, y } = await this.find(id, name);
    await this.page.mouse.click(x, y);
  }

  /** Presses on one mark and moves to another. The button stays down. */
  async drag(id: string, first: string, last: string): Promise<void> {
    const [from, to] = [await this.find(id, first), await this.find(id, last)];
    await this.page.mouse.move(from.x, from.y);
    await this.page.mouse.down();
    await this.page.mouse.move(to.x, to.y, { steps: 5 });
  }

  /** What a mark's tooltip says while the mouse is over it. */
  async tooltip(id: string, name: string): Promise<string | null> {
    const { x, y } = await this.find(id, name);
    await this.page.mouse.move(x, y, { steps: 2 });
    return this.card(id).locator('.imkit-tooltip').textContent();
  }

  async press(name: string | RegExp): Promise<void> {
    await this.page.getByRole('button', { name, exact: true }).click();
  }
}
