import { type FormEvent, type ReactNode, useEffect, useId, useRef, useState } from 'react';
import { Button, Notice } from './basics.js';

interface DialogProps {
  readonly title: string;
  /** The words on the button that does it. */
  readonly action: string;
  readonly isDangerous?: boolean;
  readonly children: ReactNode;
  /** What it throws is shown in the dialog, which then stays open. */
  onConfirm(): unknown;
  onClose(): void;
}

export function Dialog({ title, action, isDangerous, children, onConfirm, onClose }: DialogProps) {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  const [failure, setFailure] = useState<string>();
  const [isBusy, setBusy] = useState(false);
  useEffect(() => dialog.current?.showModal(), []);

  async function submit(event: FormEvent): Promise<void> {
    event.preventDefault();
    if (isBusy) return;
    setBusy(true);
    try {
      await onConfirm();
      dialog.current?.close();
    } catch (error) {
      setFailure((error as Error).message);
    }
    setBusy(false);
  }

  return (
    <dialog ref={dialog} aria-labelledby={titleId} onClose={onClose}>
      <form onSubmit={submit}>
        <h2 id={titleId}>{title}</h2>
        {children}
        {failure && <Notice>{failure}</Notice>}
        <footer>
          <Button onClick={() => dialog.current?.close()}>Cancel</Button>
          <Button type="submit" className={isDangerous ? 'danger' : 'primary'} aria-busy={isBusy}>
            {action}
          </Button>
        </footer>
      </form>
    </dialog>
  );
}
