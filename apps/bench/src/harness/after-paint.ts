/** Runs in a frame once its layout is done. What it returns runs once that frame is painted. */
type FrameListener = () => (paintedAt: number) => void;

/** Returns a function that asks a page for one call of `listener`, in the next frame to be painted. */
export function afterPaint(listener: FrameListener): () => void {
  // A ResizeObserver fires in the same frame as a change. `requestAnimationFrame` would be a frame
  // late for a change made in an animation frame. The next task runs after that frame's paint.
  const probe = document.createElement('div');
  probe.style.cssText = 'position: fixed; top: 0; contain: strict; width: 1px; height: 1px';
  let width = 1;
  new ResizeObserver(([entry]) => {
    width = entry!.contentRect.width;
    const record = listener();
    void scheduler.postTask(() => record(performance.now()), { priority: 'user-blocking' });
  }).observe(probe);
  return () => {
    if (!probe.isConnected) document.documentElement.append(probe);
    probe.style.width = width === 2 ? '1px' : '2px';
  };
}
