import { useLayoutEffect } from 'preact/hooks';
import { isTextField } from './text-field.ts';

/** Scrolls the page by whatever a new drawing has moved the field that is being typed in, so that it stays put. */
export function useSteadyField(): void {
  const field = document.activeElement;
  // The page is measured before it is drawn again.
  const before = isTextField(field) ? field.getBoundingClientRect().top : undefined;
  useLayoutEffect(() => {
    if (before !== undefined && field?.isConnected) scrollBy(0, field.getBoundingClientRect().top - before);
  });
}
