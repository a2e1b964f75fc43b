import { expect, it } from 'vitest';
import { inTurns } from './time-slices';

function* until(isDone) {
  while (!isDone()) yield;
  return 'done';
}

it('lets other tasks, and newer work, run before long work ends', async () => {
  let newer;
  const long = inTurns(until(() => newer));
  setTimeout(async () => (newer = await inTurns(until(() => true))));
  expect(await long).toBe('done');
});

it('stops between turns when the signal aborts', async () => {
  const controller = new AbortController();
  const endless = inTurns(
    until(() => false),
    controller.signal,
  );
  controller.abort('enough');
  await expect(endless).rejects.toBe('enough');
});
