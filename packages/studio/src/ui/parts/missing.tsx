import { Blocks, CircleAlert, Lock } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ApiError } from '../data/api.js';
import { Empty } from './basics.js';

export function NoMailer({ purpose }: { purpose: string }) {
  return (
    <Empty icon={Blocks} title="No mailer yet" code="npx mailwright init">
      With your app’s mailer, this page {purpose}. Start the studio in the folder that holds{' '}
      <code>mailwright.config.ts</code>, or write that file with:
    </Empty>
  );
}

/** Why a page has no data. `children` says how to add the plugin that it needs. */
export function Unavailable({ error, children }: { error?: ApiError; children?: ReactNode }) {
  if (!error) return null;
  if (error.code === 'missing_plugin' && children) return children;
  const isRefused = error.code === 'forbidden';
  return (
    <Empty icon={isRefused ? Lock : CircleAlert} title={isRefused ? 'No access' : 'This cannot be shown'}>
      {error.message}
    </Empty>
  );
}
