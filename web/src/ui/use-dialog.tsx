import { Suspense, useState, type ReactNode } from 'react';

type Render = (close: () => void) => ReactNode;

export interface DialogSlot {
  /** Shows a dialog, in place of any that is open. */
  open: (render: Render) => void;
  /** To be rendered once, anywhere. */
  element: ReactNode;
}

export function useDialog(): DialogSlot {
  const [shown, setShown] = useState<{ render?: Render; serial: number }>({ serial: 0 });
  const close = () => setShown((now) => (now.serial === shown.serial ? { serial: now.serial } : now));
  return {
    open: (render) => setShown(({ serial }) => ({ render, serial: serial + 1 })),
    element: <Suspense key={shown.serial}>{shown.render?.(close)}</Suspense>,
  };
}
