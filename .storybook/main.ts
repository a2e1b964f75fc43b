import type { StorybookConfig } from '@storybook/react-vite';
import { mergeConfig } from 'vite';
import { sourceAliases } from '../scripts/source-aliases.ts';

const config: StorybookConfig = {
  framework: '@storybook/react-vite',
  stories: [
    './guide/*.{mdx,stories.tsx}',
    './gallery/*.stories.tsx',
    '../packages/*/{src,test}/**/*.stories.tsx',
  ],
  docs: { defaultName: 'Overview' },
  features: { sidebarOnboardingChecklist: false },
  addons: ['@storybook/addon-a11y', '@storybook/addon-docs', '@storybook/addon-vitest'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  viteFinal: (vite) => mergeConfig(vite, { resolve: { alias: sourceAliases } }),
};

export default config;
