import { Description, Stories, Title } from '@storybook/addon-docs/blocks';
import type { ReactElement } from 'react';

/** The page of a file's stories. Storybook's own would show the first of them twice. */
export function Overview(): ReactElement {
  return (
    <>
      <Title />
      <Description />
      <Stories title="Examples" />
    </>
  );
}
