import { IMProvider, useInteractionManager, type Engine, type InteractionManager } from 'imkit';
import { useEffect, type ReactElement } from 'react';
import { createRoot } from 'react-dom/client';

/** Visuals in the page, and the manager that their provider made. */
export interface Mounted {
  readonly im: InteractionManager;
  unmount(): void;
}

/** Waits for some frames. */
export async function frames(count: number): Promise<void> {
  for (let i = 0; i < count; i++) await new Promise(requestAnimationFrame);
}

/** Renders visuals in an `IMProvider`, and waits until those on screen are drawn. */
export async function mount(engine: Engine, visuals: ReactElement): Promise<Mounted> {
  const element = document.body.appendChild(document.createElement('div'));
  const root = createRoot(element);
  const im = await new Promise<InteractionManager>((resolve) => {
    root.render(
      <IMProvider engine={engine}>
        {visuals}
        <ManagerProbe listener={resolve} />
      </IMProvider>,
    );
  });
  do await im.idle().then(() => frames(2));
  while (!element.querySelector('canvas') || element.querySelector('[aria-busy="true"]'));
  return {
    im,
    unmount() {
      root.unmount();
      element.remove();
    },
  };
}

function ManagerProbe({ listener }: { readonly listener: (im: InteractionManager) => void }): null {
  const im = useInteractionManager();
  useEffect(() => listener(im), [im, listener]);
  return null;
}
