/** Makes text from the other side fit for an error: no secrets, one line, and short. */
export type Redact = (text: string) => string;

const LONGEST = 500;

function spellings(secret: string): string[] {
  const json = JSON.stringify(secret).slice(1, -1);
  return [secret, encodeURIComponent(secret), json, json.replaceAll('/', '\\/'), btoa(secret)];
}

export function redactor(secrets: readonly string[]): Redact {
  return (text) => {
    // No real key is this short, and masking a placeholder such as "k" would garble every word.
    const hidden = secrets.filter(({ length }) => length > 3).flatMap(spellings);
    const line = hidden
      .sort((a, b) => b.length - a.length)
      .reduce((shown, secret) => shown.replaceAll(secret, '***'), text)
      .replace(/[\s\p{Cc}]+/gu, ' ')
      .trim();
    return line.length > LONGEST ? `${line.slice(0, LONGEST)}…` : line;
  };
}
