import type { Preview } from '@storybook/react-vite';
import { StrictMode } from 'react';
import { configure, expect, spyOn } from 'storybook/test';
import { Overview } from './overview';
import { ThemedDocs } from './themed-docs';

// Stories run beside other suites, on machines with few cores.
configure({ asyncUtilTimeout: 8000 });

const page = {
  padding: 20,
  background: 'light-dark(#f6f7fa, #0e1015)',
  color: 'var(--imkit-text)',
  font: '13px Inter, system-ui, sans-serif',
};

const preview: Preview = {
  parameters: {
    layout: 'fullscreen',
    a11y: { test: 'error' },
    docs: {
      container: ThemedDocs,
      page: Overview,
      codePanel: true,
      toc: { headingSelector: 'h2, h3' },
    },
    options: {
      storySort: {
        order: [
          'Introduction',
          'Start from data',
          'Compare categories',
          'Show change over time',
          'Show parts of a whole',
          ['Pie', 'TreeMap', 'Sunburst'],
          'See distributions and relations',
          ['Histogram'],
          'Map places',
          ['VectorMap'],
          'Show figures and tables',
          ['Kpi', 'Gauge', 'PivotTable'],
          'Let people filter',
          ['FilterBar', 'FilterBar, modern skin', 'Slicer'],
          'Shape the interaction',
          ['Drill down', 'Control who filters whom'],
          'Make it yours',
          ['Theme'],
        ],
      },
    },
  },
  globalTypes: {
    theme: { toolbar: { title: 'Theme', icon: 'mirror', items: ['light', 'dark'] } },
  },
  initialGlobals: { theme: 'light' },
  decorators: [
    (Story, { globals }) => (
      <StrictMode>
        <div data-imkit-theme={String(globals.theme)} style={page}>
          <Story />
        </div>
      </StrictMode>
    ),
  ],
  beforeEach({ parameters }) {
    for (const level of ['error', 'warn'] as const) {
      const spy = spyOn(console, level).mockClear();
      if (parameters.logsErrors) spy.mockImplementation(() => undefined);
    }
  },
  // A story fails on anything that React, ECharts or imkit complains about.
  async afterEach({ parameters }) {
    if (!parameters.logsErrors) await expect(console.error).not.toHaveBeenCalled();
    await expect(console.warn).not.toHaveBeenCalled();
  },
};

export default preview;
