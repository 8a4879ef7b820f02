import { MailError } from '@mailwright/core';

/** Gives `work` a list to write the dialogue in, if one is wanted, and puts it on the result or the error. */
export function withTranscript<Result extends object>(
  wanted: boolean,
  work: (transcript?: string[]) => Promise<Result>,
): Promise<Result> {
  if (!wanted) return work();
  const lines: string[] = [];
  return work(lines).then(
    (result) => ({ ...result, transcript: lines.join('\n') }),
    (error) => {
      throw error instanceof MailError ? Object.assign(error, { transcript: lines.join('\n') }) : error;
    },
  );
}
