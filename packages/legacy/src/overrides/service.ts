import { createToken, type Token } from '@mailwright/registry';

/** `imported` is on too, and its old settings have been turned into policies. */
export type OverrideState = 'disabled' | 'enabled' | 'imported';

/** An override, and whether it is on. */
export interface OverrideInfo {
  /** What it replaces: `module`, or `module.key`. */
  readonly id: string;
  readonly label: string;
  /** What a person must read before it is turned on. */
  readonly warning?: string;
  /** Whether it has old settings to import. */
  readonly canImport: boolean;
  /** False when the manager has nowhere to store the state, so that only the code decides. */
  readonly canSwitch: boolean;
  readonly state: OverrideState;
}

/** What an import did, or would do, to one policy. */
export interface ImportedPolicy {
  readonly id: string;
  readonly action: 'created' | 'updated' | 'removed' | 'unchanged';
}

/** How an override is turned on. */
export interface EnableOptions {
  /** Also turns the module's old settings into policies. Default: false. */
  readonly import?: boolean;
  /** Says that the warning has been shown. Without it, an override that has one stays off. */
  readonly confirmed?: boolean;
}

/** A module and key that `mail()` has been called with. */
export interface KeyUsage {
  readonly module: string;
  readonly key: string;
  /** What wrote the latest such mail. */
  readonly writtenBy: 'hook' | 'override';
  /** Exact in the process that sent it, and at most an hour early in any other. */
  readonly lastUsedAt: Date;
  /** The back end or transport that its mapping names now. */
  readonly backend: string;
  /** The id of the override that covers it, on or off. */
  readonly override?: string;
}

/** Switches old mails over to typed ones, and back. Each method sees the stored state as it is now. */
export interface OverridesService {
  list(): Promise<OverrideInfo[]>;
  /** What `enable(id, { import: true })` would do to the policies. Nothing is written. */
  previewImport(id: string): Promise<ImportedPolicy[]>;
  /** Gives what the import changed. Throws `unconfirmed_warning`, with the warning, unless `confirmed`. */
  enable(id: string, options?: EnableOptions): Promise<ImportedPolicy[]>;
  /** The old hook writes the mail again. Imported policies stay stored. */
  disable(id: string): Promise<void>;
  /** The keys that have been used, by module and key. */
  usage(): Promise<KeyUsage[]>;
}

/** The key to a mailer's overrides: `mailer.service(overridesService)`. Undefined with no mail manager. */
export const overridesService: Token<OverridesService> = createToken('legacy-overrides');
