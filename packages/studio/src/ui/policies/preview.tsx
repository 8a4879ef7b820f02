import { useState } from 'react';
import type { Preview } from '../../mail/preview.js';
import type { PolicyDetail } from '../../routes/policies.js';
import { path } from '../data/api.js';
import { useResource } from '../data/resource.js';
import { PreviewViewer, usePreviewBytes } from '../mail/viewer.js';
import { Notice } from '../parts/basics.js';
import type { Draft } from './draft.js';

interface Props {
  readonly detail: PolicyDetail;
  readonly draft: Draft;
  readonly locale: string;
  readonly revision?: string;
}

export function PolicyPreview({ detail: { entry, types }, draft, locale, revision }: Props) {
  const [type, setType] = useState(types[0]?.id);
  const { data: mail, error } = useResource<Preview>(path`/policies/${entry.id}/preview`, {
    body: { policy: draft, type, locale: locale || undefined },
    revision,
  });
  const bytes = usePreviewBytes(mail);
  const isWaiting = error?.code === 'invalid_policy';
  return (
    <section className="preview" aria-label="Preview">
      {types.length > 1 && (
        <label className="preview-choice">
          Preview with
          <select value={type} onChange={({ target }) => setType(target.value)}>
            {types.map(({ id, label }) => (
              <option key={id} value={id}>
                {label}
              </option>
            ))}
          </select>
        </label>
      )}
      {isWaiting && <Notice tone="accent">The preview goes on once the marked fields are mended.</Notice>}
      {error && !isWaiting && <Notice tone="warn">{error.message}</Notice>}
      {mail && (!error || isWaiting) && <PreviewViewer mail={mail} bytes={bytes} isCompact />}
    </section>
  );
}
