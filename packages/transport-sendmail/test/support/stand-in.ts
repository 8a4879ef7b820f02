import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { MailError } from '@mailwright/core';
import { expect } from 'vitest';
import { temporaryFolder } from '#support/temporary';

export const mail = { from: 'shop@example.com', to: 'buyer@example.org', subject: 'Test', text: 'Hello' };
export const largeMail = {
  ...mail,
  attachments: [{ filename: 'a.bin', content: new Uint8Array(5_000_000) }],
};

/** Keeps the arguments and the input of each run. */
export const KEEP = `printf '%s\\n' "$@" > $$.args; cat > $$.part; mv $$.part $$.mail`;

/** Answers SMTP, and keeps each mail as KEEP does. `cases` are shell patterns that are tried first. */
export const speakSmtp = (cases = '', afterData = "mv $$.part $$.mail; echo '250 Ok: queued as S1'") => `
echo '220 stand-in'
while read -r line; do
  case "$line" in
    ${cases}
    EHLO*) printf '250-stand-in\\n250-8BITMIME\\n250 SMTPUTF8\\n' ;;
    RCPT*) line=\${line#*<}; echo "\${line%>*}" >> $$.args; echo '250 Ok' ;;
    DATA*) echo '354 Go on'; sed -n '/^\\.\r$/q; s/^\\.//; p' > $$.part; ${afterData} ;;
    QUIT*) echo '221 Bye'; exit ;;
    *) echo '250 Ok' ;;
  esac
done`;

/** A shell script named `sendmail`, which runs in a temporary folder of its own. */
export function standIn(script) {
  const folder = temporaryFolder();
  const program = join(folder, 'sendmail');
  writeFileSync(program, `#!/bin/sh\ncd '${folder}'\n${script}\n`, { mode: 0o755 });
  const read = (name) => readFileSync(join(folder, name), 'utf8');
  return {
    folder,
    program,
    read,
    has: (name) => existsSync(join(folder, name)),
    runs: () =>
      readdirSync(folder)
        .filter((name) => name.endsWith('.mail'))
        .map((name) => ({
          input: read(name),
          args: read(name.replace('.mail', '.args')).trimEnd().split('\n'),
        })),
  };
}

export async function failureOf(promise) {
  const error = await promise.catch((thrown) => thrown);
  expect(error).toBeInstanceOf(MailError);
  return error;
}
