import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';
import { recordCanvasText } from './canvas-text';
import { cases, type StressCase } from './cases';
import { findFaults } from './find-faults';
import { Gallery } from './gallery';

/** Each story is light at one width and dark at the other. The toolbar's theme swaps them. */
export default { title: 'Stress gallery', beforeEach: recordCanvasText } satisfies Meta;

function storyOf(stress: StressCase, darkWidth: 320 | 720): StoryObj {
  return {
    render: (_, { globals }) => (
      <>
        {[320, 720].map((width) => {
          const isDark = (width === darkWidth) !== (globals.theme === 'dark');
          return <Gallery key={width} {...{ stress, width }} theme={isDark ? 'dark' : 'light'} />;
        })}
      </>
    ),
    async play({ canvasElement }) {
      await waitFor(() => expect(canvasElement.querySelector('[aria-busy="true"]')).toBeNull(), {
        timeout: 40_000,
      });
      // A chart is measured, then drawn, and then drawn again in the room that its legend leaves.
      for (let frame = 0; frame < 6; frame++) await new Promise(requestAnimationFrame);
      await expect(canvasElement.querySelector('.imkit-notice[role="alert"]')).toBeNull();
      const exhibits = [...canvasElement.querySelectorAll<HTMLElement>('[data-exhibit]')];
      const faults = exhibits.flatMap((exhibit) =>
        findFaults(exhibit, [...stress.names, ...stress.kinds]).map(
          (fault) => `${exhibit.dataset.exhibit}: ${fault}`,
        ),
      );
      await expect(faults.join('\n')).toBe('');
    },
  };
}

export const LongLabels = storyOf(cases.longLabels, 720);
export const CjkAndEmoji = storyOf(cases.cjkAndEmoji, 320);
export const RightToLeft = storyOf(cases.rightToLeft, 720);
export const Negatives = storyOf(cases.negatives, 320);
export const OneRow = storyOf(cases.oneRow, 720);
export const ManySeries = storyOf(cases.manySeries, 320);
export const HugeNumbers = storyOf(cases.hugeNumbers, 720);
export const TinyNumbers = storyOf(cases.tinyNumbers, 320);
