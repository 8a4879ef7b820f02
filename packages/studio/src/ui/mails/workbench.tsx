import { ArrowLeft, Braces, Download, Pencil, Send } from 'lucide-react';
import { useMemo, useState } from 'react';
import type { Preview } from '../../mail/preview.js';
import type { MailList } from '../../routes/mails.js';
import type { Status } from '../../routes/page.js';
import { path } from '../data/api.js';
import { goTo, linkTo } from '../data/location.js';
import { useResource, useSettled } from '../data/resource.js';
import { save } from '../mail/panels.js';
import { PreviewViewer, usePreviewBytes } from '../mail/viewer.js';
import { Button, Notice } from '../parts/basics.js';
import { LocaleSelect } from '../parts/locale-select.js';
import { SendTest } from './send-test.js';

interface Props {
  readonly type: MailList['types'][number];
  readonly list: MailList;
  readonly status: Status;
}

function parseParams(text: string | undefined): { params?: unknown; problem?: string } {
  try {
    return text === undefined ? {} : { params: JSON.parse(text) };
  } catch (error) {
    return { problem: `This is not JSON yet: ${(error as Error).message}` };
  }
}

export function Workbench({ type, list, status }: Props) {
  const { id } = type;
  const [locale, setLocale] = useState('');
  const [theme, setTheme] = useState('');
  const [edits, setEdits] = useState<Record<string, string | undefined>>({});
  const [showsParams, setShowsParams] = useState(() => innerWidth >= 1200);
  const [isSending, setSending] = useState(false);

  const settled = useSettled(edits)[id];
  const { params, problem } = useMemo(() => parseParams(settled), [settled]);
  const choices = { params, locale: locale || undefined, theme: theme || undefined };
  const { data: mail, error } = useResource<Preview>(problem ? undefined : path`/mails/${id}/preview`, {
    body: choices,
    revision: status.revisions.mailer,
  });
  const bytes = usePreviewBytes(mail);
  const paramsProblem = problem ?? (error?.code === 'invalid_params' ? error.message : undefined);

  return (
    <article className="detail">
      <header className="detail-head">
        <div className="title-row">
          <Button className="back" icon={ArrowLeft} label="Back to the list" onClick={() => goTo('mails')} />
          <h2>
            {type.label} <code>{id}</code>
          </h2>
          {status.has.policy && (
            <a className="button" href={linkTo('policies', id)}>
              <Pencil aria-hidden /> Edit policy
            </a>
          )}
          <Button className="primary" icon={Send} disabled={!!problem} onClick={() => setSending(true)}>
            Send a test
          </Button>
        </div>
        {type.description && <p className="hint">{type.description}</p>}
        <div className="cluster">
          <LocaleSelect
            label="Language"
            none="Default language"
            locales={list.locales}
            value={locale}
            onChange={setLocale}
          />
          {list.themes.length > 1 && (
            <select aria-label="Theme" value={theme} onChange={({ target }) => setTheme(target.value)}>
              <option value="">The mail’s own theme</option>
              {list.themes.map((name) => (
                <option key={name}>{name}</option>
              ))}
            </select>
          )}
          <Button icon={Braces} aria-pressed={showsParams} onClick={() => setShowsParams(!showsParams)}>
            Parameters
          </Button>
          <Button
            icon={Download}
            label="Download as .eml"
            disabled={!mail || !!error}
            onClick={() => save(`${id}.eml`, bytes.raw)}
          />
        </div>
      </header>
      <div className="beside">
        <section className="preview" aria-label="Preview">
          {error && <Notice>{error.message}</Notice>}
          {mail && !error && <PreviewViewer mail={mail} bytes={bytes} identity={id} />}
        </section>
        {showsParams && (
          <div className="params">
            <div className="title-row">
              <label htmlFor="params">Parameters</label>
              <Button
                className="link"
                disabled={edits[id] === undefined}
                onClick={() => setEdits({ ...edits, [id]: undefined })}
              >
                Back to the sample
              </Button>
            </div>
            {type.sample === undefined && (
              <p className="hint">This mail has no sample. Add one to its defineMail, or type it here.</p>
            )}
            <textarea
              id="params"
              spellCheck={false}
              aria-invalid={!!paramsProblem}
              aria-describedby="params-problem"
              value={edits[id] ?? type.sample ?? '{}'}
              onChange={({ target }) => setEdits({ ...edits, [id]: target.value })}
            />
            <p id="params-problem" className="problem" role="status">
              {paramsProblem}
            </p>
          </div>
        )}
      </div>
      {isSending && <SendTest id={id} choices={choices} onClose={() => setSending(false)} />}
    </article>
  );
}
