import { useEffect, useEffectEvent, useState } from 'react';

/**
 * Calls `onFile` with a file dropped anywhere in the window. Returns whether one is being dragged
 * over it.
 */
export function useFileDrop(onFile: (file: File) => void): boolean {
  const [isDraggingOver, setDraggingOver] = useState(false);
  const handleFile = useEffectEvent(onFile);
  useEffect(() => {
    const controller = new AbortController();
    function listen(name: 'dragover' | 'dragleave' | 'drop'): void {
      const listener = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        // Otherwise the browser would leave the page to show the file.
        event.preventDefault();
        setDraggingOver(
          name === 'dragover' || (name === 'dragleave' && event.relatedTarget !== null),
        );
        const file = event.dataTransfer.files[0];
        if (name === 'drop' && file) handleFile(file);
      };
      window.addEventListener(name, listener, { signal: controller.signal });
    }
    (['dragover', 'dragleave', 'drop'] as const).forEach(listen);
    return () => controller.abort();
  }, []);
  return isDraggingOver;
}
