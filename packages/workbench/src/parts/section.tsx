import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';

interface Props {
  readonly title: string;
  /** Whether it opens unasked. It never closes unasked, since a field in it may be why it no longer applies. */
  readonly applies: boolean;
  /** Called only while it is open, so that nothing is worked out unseen. */
  readonly children: () => ComponentChildren;
}

/** A section that is one line until it applies, or is asked for. */
export function FoldedSection({ title, applies, children }: Props): JSX.Element {
  const [isOpen, setOpen] = useState(applies);
  useLayoutEffect(() => {
    if (applies) setOpen(true);
  }, [applies]);
  return (
    <section>
      <details open={isOpen} onToggle={(event) => setOpen(event.currentTarget.open)}>
        <summary>
          <h2>{title}</h2>
        </summary>
        {isOpen && children()}
      </details>
    </section>
  );
}
