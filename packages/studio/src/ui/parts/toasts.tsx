import { CircleAlert, CircleCheck } from 'lucide-react';
import { useEffect, useState } from 'react';

interface Toast {
  readonly text: string;
  readonly isFailure: boolean;
}

let show: (toast: Toast) => void = () => {};

export const toast = (text: string): void => show({ text, isFailure: false });

/** Does what a button asked for, and says so if it fails. */
export async function attempt(work: () => Promise<unknown>): Promise<void> {
  await work().catch((error: Error) => show({ text: error.message, isFailure: true }));
}

export function Toasts() {
  const [current, setCurrent] = useState<Toast>();
  useEffect(() => {
    show = setCurrent;
    const timer = setTimeout(() => setCurrent(undefined), current?.isFailure ? 10_000 : 5000);
    return () => clearTimeout(timer);
  }, [current]);
  return (
    <output className="toasts">
      {current && (
        <span className="toast">
          {current.isFailure ? <CircleAlert aria-hidden /> : <CircleCheck aria-hidden />}
          {current.text}
        </span>
      )}
    </output>
  );
}
