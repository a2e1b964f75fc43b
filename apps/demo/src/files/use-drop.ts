import { useEffect, useEffectEvent, useState } from 'react';

/** Takes a file that is dropped anywhere in the window, and tells whether one is held over it. */
export function useDrop(onFile: (file: File) => void): boolean {
  const [isOver, setOver] = useState(false);
  const take = useEffectEvent(onFile);
  useEffect(() => {
    const controller = new AbortController();
    function listen(name: 'dragover' | 'dragleave' | 'drop'): void {
      const listener = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        // Otherwise the browser would leave the page to show the file.
        event.preventDefault();
        setOver(name === 'dragover' || (name === 'dragleave' && event.relatedTarget !== null));
        const file = event.dataTransfer.files[0];
        if (name === 'drop' && file) take(file);
      };
      window.addEventListener(name, listener, { signal: controller.signal });
    }
    (['dragover', 'dragleave', 'drop'] as const).forEach(listen);
    return () => controller.abort();
  }, []);
  return isOver;
}
