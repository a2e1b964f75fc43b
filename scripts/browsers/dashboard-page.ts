import { expect } from 'vitest';
import type { Driver, Point } from './driver';

/** Finds the elements of the test page, in or out of a shadow root, and uses the mouse on them. */
export class DashboardPage {
  constructor(
    readonly driver: Driver,
    readonly zoom: number,
  ) {}

  /** The text of each element that matches. */
  texts(selector: string): Promise<unknown> {
    return this.driver.evaluate(`${allMatching(selector)}.map((each) => each.textContent)`);
  }

  /** The place in the window at some fractions of an element's width and height, once it exists. */
  async pointIn(selector: string, across = 0.5, down = 0.5): Promise<Point> {
    const element = `${allMatching(selector)}[0]`;
    await expect.poll(() => this.driver.evaluate(`!!${element}`), { message: selector }).toBe(true);
    return (await this.driver.evaluate(`((element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      // Without currentCSSZoom, a rectangle is in zoomed pixels.
      const unit = 'currentCSSZoom' in element ? 1 : ${this.zoom};
      return {
        x: Math.round((x + width * ${across}) * unit),
        y: Math.round((y + height * ${down}) * unit),
      };
    })(${element})`)) as Point;
  }

  async click(selector: string, across?: number, down?: number): Promise<void> {
    await this.driver.press([await this.pointIn(selector, across, down)]);
  }
}

function allMatching(selector: string): string {
  return `[...(host.shadowRoot ?? host).querySelectorAll(${JSON.stringify(selector)})]`;
}
