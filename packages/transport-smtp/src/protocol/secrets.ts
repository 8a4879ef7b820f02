export const MASK = '***';

const escaped = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

/** The credentials used on one connection, so that a server that echoes them gets none into a log. */
export class Secrets {
  readonly #plain = new Set<string>();
  readonly #encoded = new Set<string>();
  #pattern: RegExp | undefined;

  add(secret: string | undefined): void {
    if (!secret) return;
    this.#plain.add(secret);
    this.addEncoded(Buffer.from(secret).toString('base64'));
  }

  /** Adds a secret as it crossed the wire, in base64. */
  addEncoded(secret: string): void {
    if (secret.length > 1) this.#encoded.add(secret);
    this.#pattern = undefined;
  }

  mask(text: string): string {
    if (this.#encoded.size === 0) return text;
    const encoded = [...this.#encoded];
    this.#pattern ??= new RegExp(
      [...this.#plain, ...encoded]
        .sort((a, b) => b.length - a.length)
        // Masking each "a" in a reply would garble it, and show what the password is.
        .map((secret) => (secret.length < 4 ? `(?<![\\w.])${escaped(secret)}(?!\\.?\\w)` : escaped(secret)))
        .join('|'),
      'gi',
    );
    // Servers also cut a long command short, or fold it, when they quote it.
    return text
      .replace(/[\w+/]{8,}={0,2}/g, (run) => (encoded.some((secret) => secret.includes(run)) ? MASK : run))
      .replace(this.#pattern, MASK);
  }
}
