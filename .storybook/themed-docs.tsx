import { DocsContainer, type DocsContainerProps } from '@storybook/addon-docs/blocks';
import { useEffect, useState, type PropsWithChildren, type ReactElement } from 'react';
import { GLOBALS_UPDATED } from 'storybook/internal/core-events';
import { themes } from 'storybook/theming';

type Update = { readonly userGlobals: { readonly theme?: string } };

/** A page of docs that is light or dark along with the stories on it. */
export function ThemedDocs(props: PropsWithChildren<DocsContainerProps>): ReactElement {
  const { channel } = props.context;
  const [update, setUpdate] = useState(
    () => (channel.last(GLOBALS_UPDATED) as Update[] | undefined)?.[0],
  );
  useEffect(() => {
    channel.on(GLOBALS_UPDATED, setUpdate);
    return () => channel.off(GLOBALS_UPDATED, setUpdate);
  }, [channel]);
  const theme = update?.userGlobals.theme === 'dark' ? themes.dark : themes.light;
  return <DocsContainer {...props} theme={theme} />;
}
