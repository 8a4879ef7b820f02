import { configError } from '@mailwright/core/toolkit';
import { createMailer, type Mailer } from '@mailwright/mailer';
import { createToken } from '@mailwright/registry';
import { findConfig, loadConfig } from './config.js';
import { loadDotenv } from './dotenv.js';
import { describeFailure, printable } from './output.js';

interface GlobalOptions {
  readonly config?: string | false;
  readonly dotenv?: string;
}

/** One run of the command: what it prints, the mailer that it opens, and how it ends. */
export class Cli {
  exitCode = 0;
  readonly json: boolean;
  #options: GlobalOptions = {};
  #appMailer?: Promise<Mailer>;
  readonly #open: Mailer[] = [];

  constructor({ json }: { json: boolean }) {
    this.json = json;
  }

  start(options: GlobalOptions): void {
    this.#options = options;
    loadDotenv(options.dotenv);
  }

  /** Prints `text` for a person, or `data` under `--json`. */
  print(text: string, data: unknown): void {
    process.stdout.write(`${this.json ? JSON.stringify(data, null, 2) : printable(text)}\n`);
  }

  /** A word for the person at the terminal that is no part of the result. */
  note(text: string): void {
    if (!this.json) process.stderr.write(`${printable(text)}\n`);
  }

  fail(error: unknown): void {
    this.exitCode = 1;
    const failure = describeFailure(error);
    if (this.json) this.print('', { error: failure });
    else this.note(`mailwright: ${failure.message}`);
  }

  /** The app's config file, if it has one. */
  get configFile(): string | undefined {
    return findConfig(this.#options.config);
  }

  get configWasNamed(): boolean {
    return typeof this.#options.config === 'string';
  }

  /** The app's mailer, from its config file. It is closed when the command ends. */
  mailer(): Promise<Mailer> {
    this.#appMailer ??= loadConfig(this.configFile).then((mailer) => this.#keep(mailer));
    return this.#appMailer;
  }

  /** A mailer that knows every transport, for use with no config. */
  async mailerFor(dsn: string | undefined): Promise<Mailer> {
    const { everyTransport } = await import('./transports.js');
    return this.#keep(createMailer({ transport: dsn, plugins: everyTransport() }));
  }

  /** What a plugin of the app's mailer provides. `advice` says how to add that plugin. */
  async service<Service>(name: string, advice: string): Promise<Service> {
    const service = (await this.mailer()).service(createToken<Service>(name));
    if (service) return service;
    throw configError('missing_plugin', `The mailer in ${this.configFile} has no ${name}. ${advice}`);
  }

  /** Resolves at the first SIGINT or SIGTERM. A second one ends the process at once. */
  untilStopped(): Promise<void> {
    return new Promise((resolve) => {
      const stop = (): void => {
        process.off('SIGINT', stop).off('SIGTERM', stop);
        resolve();
      };
      process.on('SIGINT', stop).on('SIGTERM', stop);
    });
  }

  #keep(mailer: Mailer): Mailer {
    this.#open.push(mailer);
    return mailer;
  }

  async close(): Promise<void> {
    await Promise.all(this.#open.map((mailer) => mailer.close()));
  }
}
