import { Preview } from '@react-email/preview';
import { Children, type ReactElement } from 'react';

/** Where Preview cuts its text, which it would do in the middle of an emoji too. */
const MAX_LENGTH = 150;

/** The text that an inbox shows after the subject. It is hidden in the mail, and not in its text part. */
export function Preheader({
  children,
}: {
  readonly children: string | number | (string | number)[];
}): ReactElement {
  const text = Children.toArray(children).join('').slice(0, MAX_LENGTH);
  return <Preview>{text.replace(/\p{Surrogate}$/u, '')}</Preview>;
}
