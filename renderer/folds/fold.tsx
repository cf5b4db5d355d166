import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';

interface Props {
  name: string;
  title: ComponentChildren;
  /** Holds until the reader opens or shuts the fold. */
  startsOpen?: boolean;
  /** Called only while the fold is open: a shut one costs nothing. */
  children: () => ComponentChildren;
}

export function Fold({ name, title, startsOpen = false, children }: Props): VNode {
  const [chosen, choose] = useState<boolean | undefined>(undefined);
  const open = chosen ?? startsOpen;
  const toggle = (event: Event): void => {
    event.preventDefault();
    choose(!open);
  };
  return (
    <details class="ordinal-fold" data-fold={name} open={open}>
      <summary onClick={toggle}>{title}</summary>
      {open && children()}
    </details>
  );
}
