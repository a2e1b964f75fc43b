import type { Meta, StoryObj } from '@storybook/react-vite';
import { Bars, Histogram, useIMEvent, useInteractionManager } from 'imkit';
import { useState } from 'react';
import { expect, screen, waitFor } from 'storybook/test';
import { StoryDashboard } from '../../../.storybook/story-dashboard';
import {
  clickMark,
  dragMarks,
  expectChips,
  expectFigure,
  expectOrders,
  press,
} from '../../../.storybook/gestures';

export default {
  title: 'Shape the interaction/Listen, undo and share',
  tags: ['autodocs'],
} satisfies Meta;

const countries = <Bars id="countries" source="sales" groupBy="country" />;

function EventLog() {
  const manager = useInteractionManager();
  const [names, setNames] = useState<string[]>([]);
  const log = ({ name }: { name: string }) => setNames((all) => [...all, name]);
  useIMEvent('filter:before-add', (event) => {
    log(event);
    if (event.filters.some(({ values }) => values.includes('Brazil'))) manager.stopExecution();
  });
  useIMEvent('filter:added', log);
  useIMEvent('filter:before-remove', log);
  useIMEvent('filter:removed', log);
  useIMEvent('filter:viz-finish', (event) => event.element === 'total' && log(event));
  return (
    <pre role="log" aria-label="Events">
      {names.join('\n')}
    </pre>
  );
}

/** A listener stops any filter on Brazil. */
export const StopAFilter: StoryObj = {
  render: () => (
    <StoryDashboard>
      {countries}
      <EventLog />
    </StoryDashboard>
  ),
  async play() {
    await clickMark('countries', 'Brazil');
    await clickMark('countries', 'Japan');
    await expectOrders(({ country }) => country === 'Japan');
    await press('Remove all');
    await waitFor(() =>
      expect(
        screen
          .getByRole('log', { name: 'Events' })
          .textContent.replaceAll('filter:', '')
          .split('\n'),
      ).toEqual([
        'before-add',
        'before-add',
        'added',
        'viz-finish',
        'before-remove',
        'removed',
        'viz-finish',
      ]),
    );
  },
};

/** A whole drag is one step. */
export const UndoAndRedo: StoryObj = {
  render: () => (
    <StoryDashboard bar={{ history: true }}>
      {countries}
      <Histogram id="amounts" source="sales" field="amount" step={20} />
    </StoryDashboard>
  ),
  async play() {
    await clickMark('countries', 'Japan');
    await dragMarks('amounts', '€40 – €60', '€120 – €140');
    await expectChips('Country in Japan', 'Amount between €40 – €140');
    await press('Undo');
    await expectChips('Country in Japan');
    await press('Undo');
    await expectFigure('total', '2,000');
    await expect(screen.getByRole('button', { name: 'Undo' })).toHaveAttribute(
      'aria-disabled',
      'true',
    );
    await press('Redo');
    await expectOrders(({ country }) => country === 'Japan');
  },
};

function Bookmark() {
  const manager = useInteractionManager();
  const [link, setLink] = useState('');
  return (
    <div style={{ overflowWrap: 'anywhere' }}>
      <button onClick={() => setLink(manager.getLink())}>Save</button>{' '}
      <button onClick={() => manager.restore(link)}>Restore</button>
      <p>{link}</p>
    </div>
  );
}

export const ShareALink: StoryObj = {
  render: () => (
    <StoryDashboard>
      {countries}
      <Bookmark />
    </StoryDashboard>
  ),
  async play() {
    await clickMark('countries', 'Japan');
    await press('Save');
    await clickMark('countries', 'France');
    await expectChips('Country in France');
    await press('Restore');
    await expectOrders(({ country }) => country === 'Japan');
  },
};

const outdated = {
  version: 1,
  filters: [
    { field: 'country', operation: 'IN', values: ['Japan'] },
    { field: 'region', operation: 'IN', values: ['Asia'] },
  ],
} as const;

/** The filters that are still valid apply, and the bar reports the others. */
export const OpenAnOutdatedLink: StoryObj = {
  render: () => <StoryDashboard snapshot={outdated}>{countries}</StoryDashboard>,
  async play() {
    await waitFor(() => expect(screen.getByRole('alert')).toHaveTextContent('region'));
    await expectChips('Country in Japan');
    await expectOrders(({ country }) => country === 'Japan');
  },
};
