/** Makes text from the other side fit for an error: no secrets, one line, and short. */
export type Redact = (text: string) => string;

const LONGEST = 500;

function spellings(secret: string): string[] {
  return [secret, encodeURIComponent(secret), JSON.stringify(secret).slice(1, -1), btoa(secret)];
}

/** Undoes the escapes that JSON and HTML writers are free to use, behind which a key would be missed. */
function unescaped(text: string): string {
  return text
    .replaceAll('\\/', '/')
    .replace(/\\u([\da-f]{4})|&#x([\da-f]{1,4});|&#(\d{1,4});/gi, (_, json, hex, decimal) =>
      String.fromCharCode(decimal ? Number(decimal) : Number.parseInt(json ?? hex, 16)),
    );
}

export function redactor(secrets: readonly string[]): Redact {
  return (text) => {
    // No real key is this short, and masking a placeholder such as "k" would garble every word.
    const hidden = secrets.filter(({ length }) => length > 3).flatMap(spellings);
    const line = hidden
      .sort((a, b) => b.length - a.length)
      .reduce((shown, secret) => shown.replaceAll(secret, '***'), unescaped(text))
      .replace(/[\s\p{Cc}]+/gu, ' ')
      .trim();
    return line.length > LONGEST ? `${line.slice(0, LONGEST)}…` : line;
  };
}
