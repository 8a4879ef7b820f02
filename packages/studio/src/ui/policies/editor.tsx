import { ArrowLeft } from 'lucide-react';
import { useEffect, useState } from 'react';
import type { PolicyCheck, PolicyDetail } from '../../routes/policies.js';
import { path } from '../data/api.js';
import { counted } from '../data/format.js';
import { useResource, useSettled } from '../data/resource.js';
import { Badge, Button, Notice } from '../parts/basics.js';
import { Dialog } from '../parts/dialog.js';
import { LocaleSelect } from '../parts/locale-select.js';
import { Unavailable } from '../parts/missing.js';
import { attempt } from '../parts/toasts.js';
import { Conflict } from './conflict.js';
import { draftOf, isEnabled } from './draft.js';
import { Offers } from './offers.js';
import { PolicyPreview } from './preview.js';
import { Settings } from './settings.js';
import { useEditing } from './use-editing.js';

interface Props {
  readonly id: string;
  /** The mailer's. The preview is rendered again when it changes. */
  readonly revision?: string;
  onStored?(): void;
  onBack?(): void;
}

function Form({ detail, id, revision, onStored, onBack }: Props & { detail: PolicyDetail }) {
  const editing = useEditing(detail.entry, () => onStored?.());
  const { base, draft, theirs, isDirty } = editing;
  const [locale, setLocale] = useState('');
  const [isResetting, setResetting] = useState(false);
  const settled = useSettled(draft);
  const { data: check } = useResource<PolicyCheck>(path`/policies/${id}/check`, {
    body: { policy: settled },
  });
  const errors = check?.errors.length ?? 0;
  const canSave = (isDirty || base.problems.length > 0) && !theirs;
  const save = () => canSave && attempt(editing.save);

  useEffect(() => {
    function saveByKey(event: KeyboardEvent): void {
      if (event.key !== 's' || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      void save();
    }
    addEventListener('keydown', saveByKey);
    return () => removeEventListener('keydown', saveByKey);
  });

  return (
    <article className="detail editor">
      <header className="detail-head">
        <div className="title-row">
          {onBack && <Button className="back" icon={ArrowLeft} label="Back to the list" onClick={onBack} />}
          <h2>
            {detail.label} {detail.label !== id && <code>{id}</code>}
          </h2>
          {errors > 0 ? (
            <Badge tone="bad">{counted(errors, 'error')}</Badge>
          ) : (
            isDirty && <Badge tone="warn">Not saved</Badge>
          )}
          {isDirty && <Button onClick={editing.discard}>Discard</Button>}
          {!isDirty && base.revision !== null && (
            <Button onClick={() => setResetting(true)}>Reset to default</Button>
          )}
          <Button className="primary" aria-disabled={!canSave} onClick={save}>
            Save
          </Button>
        </div>
        {theirs && (
          <Conflict
            base={draftOf(base.stored)}
            mine={draft}
            theirs={draftOf(theirs.stored)}
            adjusters={detail.adjusters}
            onMerge={editing.merge}
            onDiscard={editing.discard}
          />
        )}
        {base.problems.length > 0 && (
          <Notice>
            <strong>The stored file is broken, and saving here replaces it.</strong>
            {base.problems.map(({ file, line, message }) => (
              <p key={`${line} ${message}`}>
                {[file?.split(/[/\\]/).at(-1), line, ` ${message}`].filter(Boolean).join(':')}
              </p>
            ))}
          </Notice>
        )}
      </header>
      <div className="beside">
        <div className="form">
          <div className="form-bar">
            <LocaleSelect
              label="Language"
              none="Every language"
              locales={[...detail.locales, ...Object.keys(draft.locales ?? {})]}
              value={locale}
              onChange={setLocale}
            />
            <label className="toggle">
              <input
                type="checkbox"
                checked={isEnabled(draft)}
                onChange={({ target }) =>
                  editing.change({ ...draft, enabled: target.checked ? undefined : false })
                }
              />
              In force
            </label>
          </div>
          <div className="settings">
            <Settings
              key={locale}
              detail={detail}
              draft={draft}
              locale={locale}
              check={check}
              onChange={editing.change}
            />
          </div>
          <Offers offers={detail.offers} />
        </div>
        <PolicyPreview detail={detail} draft={settled} locale={locale} revision={revision} />
      </div>
      {isResetting && (
        <Dialog
          title="Reset to default?"
          action="Reset"
          isDangerous
          onConfirm={editing.reset}
          onClose={() => setResetting(false)}
        >
          <p>
            All that is stored for “{detail.label}” is deleted, in every language. What it inherits applies
            again.
          </p>
        </Dialog>
      )}
    </article>
  );
}

/** The editor of one policy. Give it the id as its `key` too. */
export function PolicyEditor(props: Props) {
  const { data, error } = useResource<PolicyDetail>(path`/policies/${props.id}`, {
    revision: props.revision,
  });
  return data ? <Form {...props} detail={data} /> : <Unavailable error={error} />;
}
