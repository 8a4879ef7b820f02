import { CircleCheck, Download, File, Image, TriangleAlert } from 'lucide-react';
import { useEffect, useState } from 'react';
import { URL_IN_TEXT } from '../../mail/links.js';
import type { Contents, Heading } from '../../mail/message.js';
import { mailbox, size } from '../data/format.js';
import { Button, Notice } from '../parts/basics.js';
import { attempt } from '../parts/toasts.js';

export type Mail = Heading & Contents;

/** Where a mail's bytes come from: the inbox, or a preview's own answer. */
export interface Bytes {
  raw(): Promise<Blob>;
  file(index: number): Promise<Blob>;
}

/** More than this in one element makes a browser crawl. */
const MOST_SOURCE_BYTES = 256 * 1024;

export const save = (filename: string, load: () => Promise<Blob>): Promise<void> =>
  attempt(async () => {
    const href = URL.createObjectURL(new Blob([await load()], { type: 'application/octet-stream' }));
    Object.assign(document.createElement('a'), { href, download: filename }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  });

export function Facts({
  rows,
  className = '',
}: {
  rows: readonly (readonly [string, string | undefined])[];
  className?: string;
}) {
  return (
    <dl className={`facts ${className}`}>
      {rows.map(
        ([name, value], index) =>
          value !== undefined && (
            // biome-ignore lint/suspicious/noArrayIndexKey: a header can stand twice
            <div key={index}>
              <dt>{name}</dt>
              <dd dir="auto">{value}</dd>
            </div>
          ),
      )}
    </dl>
  );
}

export function Addresses({ mail }: { mail: Mail }) {
  const listed = (list: Mail['to']) => list.map(mailbox).join(', ') || undefined;
  const rows = [
    ['From', mail.from && mailbox(mail.from)],
    ['To', listed(mail.to)],
    ['Cc', listed(mail.cc)],
    ['Bcc', mail.bcc.join(', ') || undefined],
    ['Reply-To', listed(mail.replyTo)],
  ] as const;
  return <Facts rows={rows} className="addresses" />;
}

export function Text({ text = '' }: { text?: string }) {
  return (
    <pre className="padded text" dir="auto">
      {text.split(URL_IN_TEXT).map((piece, index) =>
        index % 2 === 0 ? (
          piece
        ) : (
          // biome-ignore lint/suspicious/noArrayIndexKey: a link can stand twice
          <a key={index} href={piece} target="_blank" rel="noreferrer">
            {piece}
          </a>
        ),
      )}
    </pre>
  );
}

export function Headers({ mail: { envelope, headers } }: { mail: Mail }) {
  const sender = ['MAIL FROM', `<${envelope.from}>`] as const;
  return (
    <div className="padded">
      <h3>Envelope</h3>
      <Facts className="code" rows={[sender, ...envelope.to.map((to) => ['RCPT TO', `<${to}>`] as const)]} />
      <h3>Headers</h3>
      <Facts className="code" rows={headers.map(({ name, value }) => [name, value])} />
    </div>
  );
}

export function Source({ bytes, total }: { bytes: Bytes; total: number }) {
  const [text, setText] = useState('');
  useEffect(() => {
    void attempt(async () => setText(await (await bytes.raw()).slice(0, MOST_SOURCE_BYTES).text()));
  }, [bytes]);
  return (
    <div className="padded">
      {total > MOST_SOURCE_BYTES && (
        <Notice tone="accent">
          These are the first {size(MOST_SOURCE_BYTES)} of {size(total)}. Download the .eml for the rest.
        </Notice>
      )}
      <pre>{text}</pre>
    </div>
  );
}

export function Attachments({ mail, bytes }: { mail: Mail; bytes: Bytes }) {
  return (
    <ul className="padded rows">
      {mail.attachments.map((part, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: two files can have one name
        <li key={index} className="card">
          {part.contentType.startsWith('image/') ? <Image aria-hidden /> : <File aria-hidden />}
          <div>
            <bdi>{part.filename}</bdi>
            <small>
              {[part.contentType, size(part.size), part.cid && `cid:${part.cid}`].filter(Boolean).join(' · ')}
            </small>
          </div>
          <Button
            icon={Download}
            label={`Download ${part.filename}`}
            onClick={() => save(part.filename, () => bytes.file(index))}
          />
        </li>
      ))}
    </ul>
  );
}

export function Checks({ mail }: { mail: Mail }) {
  return (
    <ul className="padded rows">
      {mail.checks
        .toSorted((a, b) => Number(a.passed) - Number(b.passed))
        .map(({ id, passed, message, examples }) => (
          <li key={id} className="card">
            {passed ? (
              <CircleCheck className="good" role="img" aria-label="Passed" />
            ) : (
              <TriangleAlert className="warn" role="img" aria-label="Warning" />
            )}
            <div>
              {message}
              {examples.length > 0 && <pre>{examples.join('\n')}</pre>}
            </div>
          </li>
        ))}
    </ul>
  );
}
