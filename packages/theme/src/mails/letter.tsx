import type { ReactNode } from 'react';
import { Button, type ButtonProps } from '../components/button.js';
import { Divider } from '../components/content.js';
import { Layout } from '../components/layout.js';
import { Paragraphs } from './pieces.js';
import type { Say } from './words.js';

export interface LetterParts {
  readonly subject: string;
  readonly heading: string;
  readonly greeting?: string;
  readonly intro: string;
  readonly content?: ReactNode;
  readonly action?: { readonly label: string; readonly url: string; readonly color?: ButtonProps['color'] };
  readonly outro?: readonly (string | undefined)[];
  /** The reader cannot go on without the button's link, so it is also written out. */
  readonly spellsOutLink?: boolean;
  /** The intro and outro are the caller's words, which may be in another script than the mail. */
  readonly typed?: boolean;
}

/** The words that nearly every standard mail has, under its own key. */
export const partsOf = (say: Say, key: string) => ({
  subject: say(`${key}.subject`),
  heading: say(`${key}.heading`),
  intro: say(`${key}.intro`),
});

/** The shape of every standard mail. A part whose wording is empty is left out. */
export function letter(
  say: Say,
  { subject, heading, greeting, intro, content, action, outro = [], spellsOutLink, typed }: LetterParts,
) {
  // After a German greeting, the intro starts in lower case.
  const preheader = intro.replace(/^\p{Ll}/u, (letter) => letter.toUpperCase());
  const help = action && spellsOutLink && say('linkHelp');
  const body = (
    <Layout title={subject} preheader={preheader}>
      {heading ? <h1>{typed ? <bdi>{heading}</bdi> : heading}</h1> : null}
      <Paragraphs text={greeting} />
      <Paragraphs text={intro} typed={typed} />
      {content}
      {action && (
        <Button href={action.url} color={action.color}>
          {action.label}
        </Button>
      )}
      <Paragraphs text={outro.filter(Boolean).join(' ')} typed={typed} />
      {action && help ? (
        <div data-skip-in-text="true">
          <Divider />
          <p className="mw-note" style={{ fontSize: 13 }}>
            {help}
            <br />
            <a href={action.url} dir="ltr" style={{ wordBreak: 'break-all' }}>
              {action.url}
            </a>
          </p>
        </div>
      ) : null}
    </Layout>
  );
  return { subject, body };
}
