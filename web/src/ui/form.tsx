import { useMemo, type ReactNode } from 'react';
import { Form as AriaForm } from 'react-aria-components';
import { ApiError } from '../api/api-error.js';
import { useAction } from '../api/use-action.js';
import { Button } from './button.js';
import { ErrorNotice } from './notice.js';

export interface FormProps<Result> {
  action: () => Promise<Result>;
  onDone?: (result: Result) => unknown;
  submitLabel: string;
  isDangerous?: boolean;
  isDisabled?: boolean;
  /** A button to stand before the one that submits. */
  otherButton?: ReactNode;
  children?: ReactNode;
}

/** Sends its fields, and shows the server's complaints beside those that they name. */
export function Form<Result>(props: FormProps<Result>): ReactNode {
  const { action, onDone, submitLabel, isDangerous, isDisabled, otherButton, children } = props;
  const { mutate, isPending, error } = useAction(action, onDone);
  const complaints = useMemo(() => (error instanceof ApiError ? error.fields : {}), [error]);
  return (
    <AriaForm
      className="stack"
      validationErrors={complaints}
      onSubmit={(event) => {
        event.preventDefault();
        // React passes an event up from a dialog to the form that opened it.
        event.stopPropagation();
        if (!isPending) mutate();
      }}
    >
      {children}
      <ErrorNotice error={error} />
      <div className="form-buttons row end">
        {otherButton}
        <Button
          type="submit"
          variant={isDangerous ? 'danger' : 'primary'}
          isPending={isPending}
          isDisabled={isDisabled}
        >
          {submitLabel}
        </Button>
      </div>
    </AriaForm>
  );
}
