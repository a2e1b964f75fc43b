import { expect, test, vi } from 'vitest';
import { OptionCallbacks } from './option-callbacks';

const optionWith = (unit, onclick) => ({
  series: [{ label: { formatter: (value) => `${value} ${unit}` } }],
  graphic: { onclick },
});

test('a new formatter needs a drawing only if it gives other text', () => {
  const callbacks = new OptionCallbacks();
  const [first, second] = [vi.fn(), vi.fn()];
  const { option } = callbacks.adopt(optionWith('kg', first));
  callbacks.record(() => option.series[0].label.formatter(5));
  option.graphic.onclick();

  const same = callbacks.adopt(optionWith('kg', second));
  expect(same.option).toEqual(option);
  expect([same.hasNewAnswers(), second.mock.calls.length]).toEqual([false, 0]);
  option.graphic.onclick();
  expect([first.mock.calls.length, second.mock.calls.length]).toEqual([1, 1]);

  expect(callbacks.adopt(optionWith('lb', second)).hasNewAnswers()).toBe(true);
  expect(option.series[0].label.formatter(5)).toBe('5 lb');
});
