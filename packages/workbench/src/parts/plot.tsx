import type { Fit } from '@polycal/fit';
import { captionOf, type PlotKind, renderPlot } from '@polycal/report';
import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';

/** How near, in pixels, a click must be to a standard. */
const REACH = 14;

/** How near a click must be to a dot to be on it, and to a cross. */
const [DOT, CROSS] = [4, 7];

/** A cross stands among its replicates, and is meant unless the click is on one of those and clear of the cross. */
function rowNear(
  figure: HTMLElement,
  { clientX, clientY }: MouseEvent,
  { annotations }: Fit,
): number | undefined {
  const marks = Array.from(figure.querySelectorAll('[aria-label^="Row "]'), (mark) => {
    const { x, y, width, height } = mark.getBoundingClientRect();
    return {
      row: Number(mark.getAttribute('aria-label')?.slice(4)),
      distance: Math.hypot(x + width / 2 - clientX, y + height / 2 - clientY),
    };
  });
  const near = marks.filter(({ distance }) => distance <= REACH).sort((a, b) => a.distance - b.distance);
  const cross = near.find(({ row }) => annotations.excluded?.some((each) => each.row === row));
  const isOnDot = cross && cross.distance > CROSS && near[0].distance <= DOT;
  return (cross && !isOnDot ? cross : near.at(0))?.row;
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
      const row = element && rowNear(element, event, fit);
      if (row) onPick?.(row);
    };
    element?.addEventListener('click', pick);
    return () => element?.removeEventListener('click', pick);
  }, [onPick, fit]);
  return (
    <figure>
      <div ref={figure} class={`${kind}${onPick ? ' pickable' : ''}`} />
      <figcaption class="note">{captionOf(fit, kind).text}</figcaption>
    </figure>
  );
}
