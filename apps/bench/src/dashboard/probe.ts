// Runs in a dashboard's page before the page's own code. It sees only the DOM, the canvases and the
// browser's timings, so it measures every build alike.
import { afterPaint } from '../harness/after-paint';
import { onRepaint } from '../paint/frames';
import { marksOf, textsOf } from './read-visual';

export type ProbeApi = typeof api;

/** What happened in the page since `start`. Times are on the page's clock, in milliseconds. */
export interface Recording {
  /** When the first pointer move, the last one and the last release happened. */
  firstMove: number;
  lastMove: number;
  release: number;
  /** The end of the last frame that changed any visual. */
  lastPaint: number;
  /** When the last answer had arrived, or the last task over 50 ms had ended. */
  lastWork: number;
  /** 0 if no task took over 50 ms. */
  longestTask: number;
  /** The visuals whose canvas or text changed, summed over the frames. */
  redraws: number;
  /** For each move of a drag: the time to the next painted frame, and whether the brush was there. */
  readonly moves: { readonly delay: number; readonly hasFollowed: boolean }[];
}

const emptyRecording = (): Recording => ({
  firstMove: 0,
  lastMove: 0,
  release: 0,
  lastPaint: 0,
  lastWork: 0,
  longestTask: 0,
  redraws: 0,
  moves: [],
});

let recording = emptyRecording();
let hasChanged = false;
const redrawn = new Set<Element>();
const dragMoves: PointerEvent[] = [];

const requestFrame = afterPaint(() => {
  const isChange = hasChanged;
  const moves = dragMoves.splice(0);
  const brush = document.querySelector('.imkit-brush')?.getBoundingClientRect();
  recording.redraws += redrawn.size;
  redrawn.clear();
  hasChanged = false;
  return (paintedAt) => {
    if (isChange) recording.lastPaint = paintedAt;
    for (const { timeStamp, clientX } of moves) {
      const hasFollowed = brush !== undefined && brush.right >= clientX;
      recording.moves.push({ delay: paintedAt - timeStamp, hasFollowed });
    }
  };
});

function noteChange(node: Node, isRedraw: boolean): void {
  const card = (node instanceof Element ? node : node.parentElement)?.closest('.imkit-frame');
  if (!card) return;
  if (isRedraw) redrawn.add(card);
  if (!hasChanged) requestFrame();
  hasChanged = true;
}

onRepaint((canvas) => noteChange(canvas, true));
new MutationObserver((records) => {
  for (const { target, type } of records) noteChange(target, type !== 'attributes');
}).observe(document, { subtree: true, childList: true, characterData: true, attributes: true });

function noteMove(event: PointerEvent): void {
  recording.firstMove ||= event.timeStamp;
  recording.lastMove = event.timeStamp;
  if (event.buttons === 0) return;
  dragMoves.push(event);
  requestFrame();
}
addEventListener('pointermove', noteMove, { capture: true });
addEventListener('pointerup', ({ timeStamp }) => (recording.release = timeStamp), {
  capture: true,
});

new PerformanceObserver((list) => {
  for (const { entryType, startTime, duration } of list.getEntries()) {
    recording.lastWork = Math.max(recording.lastWork, startTime + duration);
    if (entryType === 'longtask') recording.longestTask = Math.max(recording.longestTask, duration);
  }
}).observe({ entryTypes: ['longtask', 'resource'] });

const api = {
  start: (): void => void (recording = emptyRecording()),
  recording: (): Recording => recording,
  isBusy: (): boolean =>
    !document.querySelector('canvas') || document.querySelector('[aria-busy="true"]') !== null,
  marks: marksOf,
  texts: textsOf,
};

Object.assign(globalThis, { api });
