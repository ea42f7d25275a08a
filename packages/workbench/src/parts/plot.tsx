import type { Fit } from '@polycal/fit';
import { captionOf, type PlotKind, renderPlot } from '@polycal/report';
import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';

/** How near, in pixels, a click must be to a standard. */
const REACH = 14;

function rowNear(figure: HTMLElement, { clientX, clientY }: MouseEvent): number | undefined {
  const marks = Array.from(figure.querySelectorAll('[aria-label^="Row "]'), (mark) => {
    const { x, y, width, height } = mark.getBoundingClientRect();
    return {
      row: Number(mark.getAttribute('aria-label')?.slice(4)),
      distance: Math.hypot(x + width / 2 - clientX, y + height / 2 - clientY),
    };
  });
  return marks.filter(({ distance }) => distance <= REACH).sort((a, b) => a.distance - b.distance)[0]?.row;
}

function useDarkMode(): boolean {
  const [query] = useState(() => matchMedia('(prefers-color-scheme: dark)'));
  const [dark, setDark] = useState(query.matches);
  useEffect(() => {
    query.onchange = () => setDark(query.matches);
  }, [query]);
  return dark;
}

/** A plot as wide as its place. Clicking a standard is a shortcut for its tick in the table, which the keyboard reaches. */
export function Plot({
  fit,
  kind,
  onPick,
}: {
  fit: Fit;
  kind: PlotKind;
  onPick: ((row: number) => void) | undefined;
}): JSX.Element {
  const figure = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  const dark = useDarkMode();
  useEffect(() => {
    const observer = new ResizeObserver(([entry]) =>
      setWidth(Math.max(240, Math.floor(entry.contentRect.width))),
    );
    if (figure.current) observer.observe(figure.current);
    return () => observer.disconnect();
  }, []);
  useEffect(() => {
    let current = width > 0;
    const show = (svg: string): void => {
      if (current)
        figure.current?.replaceChildren(
          new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement,
        );
    };
    if (current) renderPlot(fit, kind, { width, dark }).then(show);
    return () => {
      current = false;
    };
  }, [fit, kind, width, dark]);
  useEffect(() => {
    const element = figure.current;
    const pick = (event: MouseEvent): void => {
      const row = element && rowNear(element, event);
      if (row) onPick?.(row);
    };
    element?.addEventListener('click', pick);
    return () => element?.removeEventListener('click', pick);
  }, [onPick]);
  return (
    <figure>
      <div ref={figure} class={`${kind}${onPick ? ' pickable' : ''}`} />
      <figcaption class="note">{captionOf(fit, kind).text}</figcaption>
    </figure>
  );
}
