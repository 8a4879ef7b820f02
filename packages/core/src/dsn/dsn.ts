/** One transport: `scheme://user:password@host:port?options`, percent-decoded. */
export interface SingleDsn {
  readonly kind: 'single';
  /** In lower case. */
  readonly scheme: string;
  readonly user?: string;
  readonly password?: string;
  /** An IPv6 address has no brackets here. */
  readonly host: string;
  readonly port?: number;
  readonly options: Readonly<Record<string, string>>;
}

/** Transports made into one: `name(dsn dsn)?options`. */
export interface GroupDsn {
  readonly kind: 'group';
  /** The group's name, such as `failover`. */
  readonly scheme: string;
  readonly members: readonly Dsn[];
  readonly options: Readonly<Record<string, string>>;
}

/** A parsed DSN. Printed, inspected or made into JSON, it shows no credentials and no options. */
export type Dsn = SingleDsn | GroupDsn;

/** A DSN as it may be shown: without credentials, and without options, which can hold tokens. */
export function describeDsn(dsn: Dsn): string {
  if (dsn.kind === 'group') return `${dsn.scheme}(${dsn.members.map(describeDsn).join(' ')})`;
  // In "sendgrid+api://KEY", where "@default" was forgotten, the host is the secret.
  const mayBeKey = !dsn.user && !dsn.port && !/^(?:smtps?|null)$/.test(dsn.scheme) && dsn.host !== 'default';
  const host = mayBeKey ? '***' : dsn.host.includes(':') ? `[${dsn.host}]` : dsn.host;
  return `${dsn.scheme}://${host}${dsn.port === undefined ? '' : `:${dsn.port}`}`;
}

/** Freezes a DSN, and makes every way of printing it safe. */
export function concealed<Parsed extends Dsn>(dsn: Parsed): Parsed {
  const show = { value: (): string => describeDsn(dsn) };
  const printers = { toString: show, toJSON: show, [Symbol.for('nodejs.util.inspect.custom')]: show };
  return Object.freeze(Object.defineProperties(dsn, printers));
}
