// A mailer of each format, with the transport of the other, fails to connect. Prints who knows each error.
import { createRequire } from 'node:module';

const load = async (get) => ({
  ...(await get('@mailwright/mailer')),
  ...(await get('@mailwright/transport-smtp')),
});
const esm = await load((id) => import(id));
const cjs = await load(createRequire(import.meta.url));

async function fail({ createMailer }, { smtp }) {
  const mailer = createMailer({ transport: process.env.MAILER_DSN, plugins: [smtp()] });
  const error = await mailer
    .send({ from: 'shop@example.com', to: 'ada@example.com', text: 'Hi' })
    .catch((e) => e);
  await mailer.close();
  return { fault: error.fault, esm: error instanceof esm.MailError, cjs: error instanceof cjs.MailError };
}

console.log(
  JSON.stringify({
    isOneClass: esm.MailError === cjs.MailError,
    takesAnyError: new Error() instanceof esm.MailError,
    errors: [await fail(esm, cjs), await fail(cjs, esm)],
  }),
);
