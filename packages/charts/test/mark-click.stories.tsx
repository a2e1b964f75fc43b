import type { Meta, StoryObj } from '@storybook/react-vite';
import { Bars, Pie, Trend, type MarkClickEvent, type MarkDetails } from 'imkit';
import { expect, fn, screen, waitFor } from 'storybook/test';
import { chart, clickMark, expectChips, mark } from '../../../.storybook/gestures';
import { hover, pressKeys, tap } from '../../../.storybook/pointer';
import { StoryDashboard } from '../../../.storybook/story-dashboard';

export default { title: 'Make it yours/Open a detail page' } satisfies Meta;

const navigate = fn();
const props = {
  source: 'sales',
  renderTooltip: ({ label }: MarkDetails) => <em>Open {label}</em>,
  onMarkClick(event: MarkClickEvent) {
    event.preventDefault();
    navigate(event.label, event.shiftKey);
  },
};

/** `onMarkClick` navigates in place of selecting, by mouse, finger and keyboard. */
export const OnMarkClick: StoryObj = {
  name: 'onMarkClick',
  render: () => (
    <StoryDashboard>
      <Bars id="bars" groupBy="country" {...props} />
      <Pie id="pie" groupBy="country" {...props} />
      <Trend id="trend" groupBy={{ field: 'date', granularity: 'MONTH' }} {...props} />
    </StoryDashboard>
  ),
  async play() {
    await hover(await mark('bars', 'Japan'));
    await screen.findByText('Open Japan');
    await clickMark('bars', 'Japan', { shift: true });
    await tap(await mark('pie', 'Germany'));
    await tap(await mark('trend', 'Mar 2024'));
    (await chart('bars')).focus();
    await pressKeys('Home', 'Enter');
    const calls = [
      ['Japan', true],
      ['Germany', false],
      ['Mar 2024', false],
      ['France', false],
    ];
    await waitFor(() => expect(navigate.mock.calls).toEqual(calls));
    await expectChips();
  },
};
