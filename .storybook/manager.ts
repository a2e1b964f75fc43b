import { GLOBALS_UPDATED } from 'storybook/internal/core-events';
import { addons } from 'storybook/manager-api';
import { create, type ThemeVars } from 'storybook/theming';

const themeOf = (base: 'light' | 'dark'): ThemeVars => create({ base, brandTitle: 'imkit' });

// The sidebar is wide enough for the longest section title.
addons.setConfig({ theme: themeOf('light'), navSize: 340 });

addons.register('imkit/follow-theme', (api) => {
  api.on(GLOBALS_UPDATED, ({ userGlobals }: { userGlobals: { theme?: string } }) => {
    api.setOptions({ theme: themeOf(userGlobals.theme === 'dark' ? 'dark' : 'light') });
  });
});
