import { readFileSync } from 'node:fs';
import type { ReactElement, ReactNode } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { PRODUCTS, SAMPLE_ORDER } from './catalog.js';
import type { Controls } from './demo/controls.js';

const CSS = readFileSync(new URL('shop.css', import.meta.url), 'utf8');

export const page = (content: ReactNode): string =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
  <title>Sample Shop</title><style>${CSS}</style>${renderToStaticMarkup(<main>{content}</main>)}</html>`;

const Action = ({ to, children }: { to: string; children: ReactNode }) => (
  <button type="submit" formAction={to}>
    {children}
  </button>
);

const Card = ({ title, about, children }: { title: string; about: string; children: ReactNode }) => (
  <section>
    <h2>{title}</h2>
    <p>{about}</p>
    {children}
  </section>
);

interface HomeProps {
  controls: Controls;
  notice?: string;
  form?: Record<string, unknown>;
}

export function Home({ controls, notice, form }: HomeProps): ReactElement {
  const given: Record<string, unknown> = { ...SAMPLE_ORDER.customer, message: 'Do you wrap gifts?', ...form };
  const field = (name: string) => ({ name, defaultValue: String(given[name] ?? '') });
  return (
    <>
      <header>
        <h1>Sample Shop</h1>
        <a href={controls.studioUrl} target="studio">
          Open the studio
        </a>
      </header>
      <p role="status">
        {notice ?? 'Each button sends mail. It arrives in the studio, and goes nowhere else.'}
      </p>
      <form method="post">
        <Card title="You" about="Mail is written in its recipient’s language.">
          <label>
            Name <input {...field('name')} required />
          </label>
          <label>
            Address <input {...field('address')} type="email" required />
          </label>
          <label>
            Language
            <select {...field('locale')}>
              <option value="en">English</option>
              <option value="de">Deutsch</option>
            </select>
          </label>
          <Action to="/sign-up">Sign up</Action>
          <Action to="/reset">Reset my password</Action>
        </Card>
        <Card title="Tea" about="A receipt is a React component. Restocking runs old hook-style code.">
          <label>
            Product
            <select {...field('product')}>
              {PRODUCTS.map(({ name, price }, index) => (
                <option key={name} value={index}>{`${name}: €${price.toFixed(2)}`}</option>
              ))}
            </select>
          </label>
          <Action to="/order">Order</Action>
          <Action to="/restock">Restock</Action>
        </Card>
        <Card title="Contact" about="A policy says who reads this. Change it, or any subject, in the studio.">
          <label>
            Message <textarea {...field('message')} rows={3} required />
          </label>
          <Action to="/contact">Send message</Action>
        </Card>
        <Card
          title="Break things"
          about="Stop one SMTP server, and the other takes over. Stop both, and mail waits in the queue. After a bounce, your address gets no more mail."
        >
          {controls.servers.map(({ name, running }) => (
            <Action key={name} to={`/servers/${name}`}>{`${running ? 'Stop' : 'Start'} the ${name}`}</Action>
          ))}
          <Action to="/bounce">Post a bounce</Action>
        </Card>
      </form>
    </>
  );
}

export const NewPassword = (): ReactElement => (
  <form method="post">
    <section>
      <h1>Choose a password</h1>
      <label>
        New password <input type="password" autoComplete="new-password" required />
      </label>
      <button type="submit">Save</button>
    </section>
  </form>
);
