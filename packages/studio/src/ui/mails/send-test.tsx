import { useState } from 'react';
import type { TestResult } from '../../routes/mails.js';
import { api, path } from '../data/api.js';
import { usePreference } from '../data/preference.js';
import { Dialog } from '../parts/dialog.js';
import { toast } from '../parts/toasts.js';

export function SendTest({ id, choices, onClose }: { id: string; choices: object; onClose(): void }) {
  const [last, remember] = usePreference<string>('testAddress', '');
  const [to, setTo] = useState(last);

  async function send(): Promise<void> {
    const result = await api<TestResult>('POST', path`/mails/${id}/send`, { ...choices, to });
    if (result.status === 'skipped') throw new Error(`The mail was skipped: ${result.reason}`);
    remember(to);
    toast(`Sent to ${result.accepted.join(', ')}${result.transport ? ` through ${result.transport}` : ''}.`);
  }

  return (
    <Dialog title="Send a test" action="Send" onConfirm={send} onClose={onClose}>
      <p>
        It leaves at once through the mailer’s own transport, to this address alone: Cc and Bcc are left out.
      </p>
      <label className="field">
        To
        <input
          required
          type="email"
          placeholder="you@example.com"
          value={to}
          onChange={({ target }) => setTo(target.value)}
        />
      </label>
    </Dialog>
  );
}
