// The page of the pivot-scroll benchmark. It runs in the browser.
import { IMProvider, PivotTable, sum } from 'imkit';
import { createRoot } from 'react-dom/client';

/** The measurements of one pass over the pivot. */
export interface ScrollResult {
  /** The milliseconds from each frame to the next. */
  readonly frames: number[];
  /** The milliseconds of each task that took more than 50. */
  readonly longTasks: number[];
  readonly maxCells: number;
  /** The ARIA size of the grid, as rows and columns. */
  readonly size: [number, number];
  /** The scroll stops at which the cell in the middle of the view was wrong or missing. */
  readonly wrong: string[];
}

export type PivotApi = typeof api;

const [ROWS, COLUMNS] = [500, 200];
const STOPS = [0.3, 1, 0.1, 0.7];
const STEPS = 60;

const cells = Array.from({ length: ROWS * COLUMNS }, (_, value) => ({
  row: Math.floor(value / COLUMNS),
  column: value % COLUMNS,
  value,
}));

createRoot(document.body.appendChild(document.createElement('div'))).render(
  <IMProvider sources={{ cells }}>
    <PivotTable
      id="pivot"
      source="cells"
      groupBy="row"
      pivotBy="column"
      measures={{ value: sum('value') }}
      height="95vh"
    />
  </IMProvider>,
);

const frame = (): Promise<number> => new Promise(requestAnimationFrame);
const waitForIdle = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, 300));

function isRightInTheMiddle(): boolean {
  const cell = document
    .elementFromPoint(innerWidth / 2, innerHeight / 2)
    ?.closest('[role="gridcell"]');
  // Two header rows and one header column come first, and ARIA counts from 1.
  const value =
    (Number(cell?.parentElement?.ariaRowIndex) - 3) * COLUMNS + Number(cell?.ariaColIndex) - 2;
  return cell?.textContent === value.toLocaleString('en-US');
}

async function scroll(): Promise<ScrollResult> {
  const grid = document.querySelector('[role="grid"]')!;
  await waitForIdle();
  const longTasks: number[] = [];
  const observer = new PerformanceObserver((list) =>
    longTasks.push(...list.getEntries().map(({ duration }) => duration)),
  );
  observer.observe({ type: 'longtask' });
  const frames: number[] = [];
  const wrong: string[] = [];
  let [maxCells, from] = [0, 0];
  for (const to of STOPS) {
    let before = await frame();
    for (let step = 1; step <= STEPS; step++) {
      const share = from + ((to - from) * step) / STEPS;
      grid.scrollTo(
        share * (grid.scrollWidth - grid.clientWidth),
        share * (grid.scrollHeight - grid.clientHeight),
      );
      const now = await frame();
      frames.push(now - before);
      before = now;
      maxCells = Math.max(maxCells, grid.querySelectorAll('[aria-colindex]').length);
    }
    await waitForIdle();
    if (!isRightInTheMiddle()) wrong.push(`${to} of the way`);
    from = to;
  }
  observer.disconnect();
  const size: ScrollResult['size'] = [Number(grid.ariaRowCount), Number(grid.ariaColCount)];
  return { frames, longTasks, maxCells, size, wrong };
}

const api = { scroll };

Object.assign(globalThis, { api });
