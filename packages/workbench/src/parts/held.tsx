import type { ComponentChildren, JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { useBench } from './bench.ts';

/** A part that keeps its height while a fault empties it, so that a field below stays put as it is typed in. */
export function Held({
  isEmptied,
  children,
}: {
  isEmptied: boolean;
  children: ComponentChildren;
}): JSX.Element {
  const { file } = useBench().outcome.work.source;
  const part = useRef<HTMLDivElement>(null);
  const last = useRef({ file, height: 0 });
  // The part is measured before it is drawn again, so this is the height that it had.
  last.current = { file, height: last.current.file === file ? (part.current?.offsetHeight ?? 0) : 0 };
  return (
    <div ref={part} class="held" style={isEmptied ? { minHeight: `${last.current.height}px` } : undefined}>
      {children}
    </div>
  );
}
