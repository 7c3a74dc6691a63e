import type { ReactNode } from 'react';
import { Button, type ButtonProps } from './button.js';
import { useToastedAction } from './toasts.js';

type Props = ButtonProps & {
  action: () => Promise<unknown>;
  /** What to announce when it has worked. */
  done?: string;
};

/** A button that changes something on the server, and says how that went. */
export function ActionButton({ action, done, ...props }: Props): ReactNode {
  const { run, isPending } = useToastedAction();
  return <Button {...props} isPending={isPending} onPress={() => run(action, done)} />;
}
