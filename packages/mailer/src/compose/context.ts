import { AsyncLocalStorage } from 'node:async_hooks';
import type { Translate } from '../i18n/translations.js';

/** Facts about the app that mails and policies use, such as `{ site: { name, url } }`. */
export interface Settings {
  readonly [name: string]: unknown;
}

/** For whom a mail is being written. In `prepare` it is provisional: the recipients are not known yet. */
export interface Context {
  readonly locale: string;
  /** The direction in which the locale is written. */
  readonly dir: 'ltr' | 'rtl';
  readonly theme?: string;
  /** The recipient's account. Undefined for a mail to several recipients. */
  readonly user?: unknown;
  readonly settings: Settings;
  readonly t: Translate;
}

const key = Symbol.for('mailwright.context');
const shared = globalThis as { [key]?: AsyncLocalStorage<Context> };

/** The context of the mail that is being written, however deep in its templates. Otherwise undefined. */
export function currentContext(): Context | undefined {
  return shared[key]?.getStore();
}

export function withContext<Result>(context: Context, work: () => Result): Result {
  // One store for every copy of this package, such as the one that a TSX loader brings.
  shared[key] ??= new AsyncLocalStorage();
  return shared[key].run(context, work);
}
