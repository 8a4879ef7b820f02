import type { Host } from '@mailwright/mailer';
import type { Settings } from '../options.js';
import type { Worker } from '../service/queue.js';

/** What the parts of one queue share. */
export interface Runtime {
  readonly host: Host;
  readonly settings: Settings;
  /** By the kind of job. */
  readonly handlers: Map<string, (payload: unknown) => unknown>;
  readonly workers: Set<Worker>;
  closing: boolean;
}
