import { FilterBar } from '@imkit/controls';
import { createEngine } from '@imkit/engine';
import { IMProvider } from '@imkit/hooks';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { expect, screen } from 'storybook/test';
import {
  clickMark,
  expectChips,
  expectFigure,
  expectMarks,
  press,
} from '../../../../.storybook/gestures';
import { sales } from '../../../../.storybook/sales';
import { AutoDashboard } from './auto-dashboard';

function Page({ first, next, ...props }) {
  const [engine] = useState(() => createEngine({ sources: { data: first } }));
  return (
    <IMProvider engine={engine}>
      {next && <button onClick={() => engine.setSource('data', next)}>Replace</button>}
      <FilterBar style={{ margin: '12px 0' }} />
      <AutoDashboard source="data" {...props} />
    </IMProvider>
  );
}

const meta = {
  title: 'Start from data/AutoDashboard',
  component: AutoDashboard,
  tags: ['autodocs'],
  args: { source: 'data' },
  render: (args, { parameters }) => <Page {...args} {...parameters.sources} />,
} satisfies Meta<typeof AutoDashboard>;
export default meta;

type Story = StoryObj<typeof meta>;

/** It is given nothing but the name of a source. */
export const FromASourceAlone: Story = {
  parameters: { sources: { first: sales } },
  async play() {
    const total = sales.reduce((sum, { amount }) => sum + amount, 0);
    await expectFigure('data:sum:amount', total.toLocaleString('en-US'));
  },
};

const votes = [
  { team_name: 'Red', votes: 5 },
  { team_name: 'Blue', votes: 2 },
];

/** New rows keep the filters. */
export const WhenRowsChange: Story = {
  parameters: { sources: { first: votes, next: [...votes, { team_name: 'Red', votes: 4 }] } },
  async play() {
    await expectFigure('data:count', '2');
    await clickMark('data:bars:team_name', 'Red');
    await expectFigure('data:sum:votes', '5');
    await press('Replace');
    await expectFigure('data:sum:votes', '9');
    await expectChips('Team name in Red');
  },
};

const pets = ['Cat', 'Cat', 'Cat', 'Dog'].map((pet) => ({ pet }));

/** New fields get new visuals, and filters on the old ones go. */
export const WhenFieldsChange: Story = {
  parameters: { sources: { first: votes, next: pets } },
  async play() {
    await expectFigure('data:count', '2');
    await clickMark('data:bars:team_name', 'Red');
    await expectChips('Team name in Red');
    await press('Replace');
    await expectFigure('data:count', '4');
    await expectMarks('data:bars:pet', ['Cat', 'Dog']);
    await expectChips();
  },
};

export const NoRows: Story = {
  tags: ['!dev', '!autodocs'],
  parameters: { sources: { first: [] } },
  play: async () => expect(await screen.findByText('No data to show')).toBeVisible(),
};

export const UnknownSource: Story = {
  tags: ['!dev', '!autodocs'],
  args: { source: 'date' },
  parameters: { sources: { first: votes } },
  play: async () => expect(await screen.findByText(/Did you mean "data"/)).toBeVisible(),
};
