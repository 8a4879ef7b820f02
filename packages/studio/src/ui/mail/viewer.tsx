import { Monitor, Moon, Smartphone, Sun } from 'lucide-react';
import { useMemo, useState } from 'react';
import type { Preview } from '../../mail/preview.js';
import { usePreference } from '../data/preference.js';
import { Scroller } from '../parts/basics.js';
import { Segments, type Tab, Tabs } from '../parts/tabs.js';
import { Frame } from './frame.js';
import { Addresses, Attachments, type Bytes, Checks, Headers, type Mail, Source, Text } from './panels.js';

type Part = 'html' | 'text' | 'headers' | 'source' | 'files' | 'checks';

const WIDTHS = [
  ['desktop', 'Desktop width', Monitor],
  ['phone', 'Phone width', Smartphone],
] as const;
const SCHEMES = [
  ['light', 'Show the mail light', Sun],
  ['dark', 'Show the mail dark', Moon],
] as const;

function tabsOf(mail: Mail, isCompact: boolean): Tab<Part>[] {
  const failed = mail.checks.filter(({ passed }) => !passed).length;
  const files = mail.attachments.length;
  const tabs: (Tab<Part> | false)[] = [
    mail.html !== undefined && { id: 'html', label: 'HTML' },
    mail.text !== undefined && { id: 'text', label: 'Text' },
    { id: 'headers', label: 'Headers' },
    !isCompact && { id: 'source', label: 'Source' },
    !isCompact && files > 0 && { id: 'files', label: 'Attachments', count: files },
    { id: 'checks', label: 'Checks', count: failed, tone: 'warn' },
  ];
  return tabs.filter((tab) => tab !== false);
}

export function usePreviewBytes(preview: Pick<Preview, 'raw' | 'files'> | undefined): Bytes {
  return useMemo(() => {
    const blobOf = async (base64 = '') =>
      new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]);
    return { raw: () => blobOf(preview?.raw), file: (index) => blobOf(preview?.files[index]) };
  }, [preview]);
}

interface Props {
  readonly mail: Mail;
  readonly bytes: Bytes;
  /** Remote images that were asked for stay on while this is the same. */
  readonly identity?: string;
  readonly isCompact?: boolean;
}

export function Viewer({ mail, bytes, identity, isCompact = false }: Props) {
  const [wanted, setWanted] = useState<Part>('html');
  const [width, setWidth] = usePreference<'desktop' | 'phone'>('width', 'desktop');
  const [scheme, setScheme] = usePreference<'light' | 'dark'>('mailScheme', 'light');
  const tabs = tabsOf(mail, isCompact);
  const { id: part, label } = (tabs.find(({ id }) => id === wanted) ?? tabs[0]) as Tab<Part>;
  return (
    <div className="viewer">
      <div className="viewer-bar">
        <Tabs<Part> label="Parts of the mail" tabs={tabs} value={part} onChange={setWanted} />
        {part === 'html' && (
          <div className="cluster">
            <Segments label="Width" options={WIDTHS} value={width} onChange={setWidth} />
            <Segments label="Colours of the mail" options={SCHEMES} value={scheme} onChange={setScheme} />
          </div>
        )}
      </div>
      <div className="viewer-panel" role="tabpanel" aria-label={label}>
        {part === 'html' ? (
          <Frame key={identity} html={mail.html ?? ''} images={mail.images} scheme={scheme} width={width} />
        ) : (
          <Scroller key={`${identity} ${part}`} label={`${label} of the mail`}>
            {part === 'text' && <Text text={mail.text} />}
            {part === 'headers' && <Headers mail={mail} />}
            {part === 'source' && <Source bytes={bytes} total={mail.size} />}
            {part === 'files' && <Attachments mail={mail} bytes={bytes} />}
            {part === 'checks' && <Checks mail={mail} />}
          </Scroller>
        )}
      </div>
    </div>
  );
}

/** A rendered mail, under its subject and addresses. */
export function PreviewViewer(props: Props) {
  return (
    <>
      <div className="preview-head">
        <h3>
          <bdi>{props.mail.subject || '(no subject)'}</bdi>
        </h3>
        <Addresses mail={props.mail} />
      </div>
      <Viewer {...props} />
    </>
  );
}
