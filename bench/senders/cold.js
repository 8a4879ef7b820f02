const FIRST_SENDS = {
  async mailwright(port, mail) {
    const [{ createMailer }, { smtp }] = await Promise.all([
      import('@mailwright/mailer'),
      import('@mailwright/transport-smtp'),
    ]);
    await createMailer({ transport: `smtp://127.0.0.1:${port}`, plugins: [smtp()] }).send(mail);
  },
  async nodemailer(port, mail) {
    const { createTransport } = await import('nodemailer');
    await createTransport({ host: '127.0.0.1', port }).sendMail(mail);
  },
};

/** Imports nothing until the clock runs. */
export const open = ({ library, port }) => ({ sendAll: ([mail]) => FIRST_SENDS[library](port, mail) });
