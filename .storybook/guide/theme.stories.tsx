import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { card, chart } from '../gestures';
import { Brand } from './examples/brand';
import brand from './examples/brand.tsx?raw';
import { Dark } from './examples/dark';
import dark from './examples/dark.tsx?raw';
import './layout.css';

/** Components follow the page's `color-scheme`, and take their looks from CSS variables. */
export default { title: 'Make it yours/Theme', tags: ['autodocs'] } satisfies Meta;

/** Set the variables on `:root`, or on any element around the components. */
export const BrandColours: StoryObj = {
  parameters: { docs: { source: { code: brand } } },
  render: () => <Brand />,
  async play() {
    await chart('countries');
    await expect(card('countries')).toHaveStyle('border-top-left-radius: 2px');
  },
};

/** `data-imkit-theme` makes one part of a page dark or light, whatever the rest is. */
export const AlwaysDark: StoryObj = {
  parameters: { docs: { source: { code: dark } } },
  render: () => <Dark />,
  async play() {
    await chart('countries');
    await expect(card('countries')).toHaveStyle('color-scheme: dark');
  },
};
