import { expect, it } from 'vitest';
import { runInSlices } from './time-slices';

function* until(isDone) {
  while (!isDone()) yield;
  return 'done';
}

it('lets other tasks, and newer work, run before long work ends', async () => {
  let newer;
  const long = runInSlices(until(() => newer));
  setTimeout(async () => (newer = await runInSlices(until(() => true))));
  expect(await long).toBe('done');
});

it('stops between slices when the signal aborts', async () => {
  const controller = new AbortController();
  const endless = runInSlices(
    until(() => false),
    controller.signal,
  );
  controller.abort('enough');
  await expect(endless).rejects.toBe('enough');
});
