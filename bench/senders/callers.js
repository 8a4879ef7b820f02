/** Runs `work` that many times at once. */
export const together = (count, work) => Promise.all(Array.from({ length: count }, work));

/** Sends from several callers, as an app's request handlers do. They share the one iterator. */
export const fromCallers = (callers, mails, send) =>
  together(callers, async () => {
    for (const mail of mails) await send(mail);
  });
