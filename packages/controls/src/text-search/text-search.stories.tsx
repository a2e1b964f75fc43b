import type { Meta, StoryObj } from '@storybook/react-vite';
import { StoryDashboard } from '../../../../.storybook/story-dashboard';
import { expect, waitFor } from 'storybook/test';
import { expectChips, expectOrders, press } from '../../../../.storybook/gestures';
import { click, pressKeys } from '../../../../.storybook/pointer';
import { expectText, part } from '../../test/read';
import { TextSearch } from './text-search';

const meta = {
  title: 'Let people filter/TextSearch',
  component: TextSearch,
  tags: ['autodocs'],
  args: { id: 'search', source: 'sales', field: 'city' },
  render: (args) => (
    <StoryDashboard rules={{ quiet: { trigger: false } }} bar={{ history: true }}>
      <TextSearch {...args} />
    </StoryDashboard>
  ),
} satisfies Meta<typeof TextSearch>;
export default meta;

type Story = StoryObj<typeof meta>;

/** The box follows its filter through undo. */
export const TypeToFilter: Story = {
  async play() {
    const box = await part('search', 'searchbox', 'Search City');
    await click(box);
    await pressKeys(...'YO');
    await expectOrders(({ city }) => city === 'Lyon' || city === 'Tokyo');
    await click(await part('search', 'button', 'Clear the search'));
    await expectChips();
    await press('Undo');
    await waitFor(() => expect(box).toHaveValue('YO'));
  },
};

/** Under the rule `trigger: false` it sends nothing. */
export const NotTriggering: Story = {
  tags: ['!dev', '!autodocs'],
  args: { id: 'quiet' },
  async play() {
    const box = await part('quiet', 'searchbox');
    await click(box);
    await pressKeys('y', 'Enter');
    await waitFor(() => expect(box).toHaveValue(''));
    await expectChips();
  },
};

export const NotText: Story = {
  tags: ['!dev', '!autodocs'],
  args: { field: 'amount' },
  play: () => expectText('search', 'needs a field of type string'),
};
