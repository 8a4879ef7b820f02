// biome-ignore-all lint/correctness/noComponentHookFactories: a template stands in the test that uses it
import { renderElement } from '@mailwright/react';
import { createElement, Suspense } from 'react';
import * as nodeServer from 'react-dom/server';
import * as edgeServer from 'react-dom/server.edge';
import { describe, expect, test, vi } from 'vitest';

const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const Late = async ({ children }) => pause(5).then(() => children);

describe.each([
  ['Node', nodeServer],
  ['edge', edgeServer],
])('with React’s %s build', (_name, server) => {
  const render = (element, options) => renderElement(element, { server, ...options });

  test('a stream gives the same clean document as the fast path', async () => {
    const page = (Wrapper) => (
      <html lang="en">
        <head>
          <title>Tea &amp; cups</title>
        </head>
        <body>
          <Suspense fallback="Wait">
            <Wrapper>
              <img src="https://example.com/a.png" alt="" />
              <p>Total {42}</p>
            </Wrapper>
          </Suspense>
        </body>
      </html>
    );
    const quick = await render(page(({ children }) => children));
    expect(await render(page(Late))).toEqual(quick);
    expect(quick.subject).toBe('Tea & cups');
    expect(quick.html.replace(/^<!DOCTYPE html PUBLIC [^>]+>/, '')).toBe(
      '<html lang="en"><head><title>Tea &amp; cups</title></head><body><img src="https://example.com/a.png" alt=""/><p>Total 42</p></body></html>',
    );
  });

  test('R22: a large Suspense boundary arrives in place, with no script', async () => {
    const long = 'Total 42 '.repeat(20_000);
    const { html } = await render(
      <div>
        <Suspense fallback={<p>Wait</p>}>
          <Late>
            <p>{long}</p>
          </Late>
        </Suspense>
      </div>,
    );
    expect(html).toBe(`<div><p>${long}</p></div>`);
  });

  test('R21: an error after a pause rejects, also inside Suspense', async () => {
    const cause = new Error('no order');
    const Broken = async () => pause(5).then(() => Promise.reject(cause));
    const Receipt = () => (
      <div>
        <Suspense fallback="Wait">
          <Broken />
        </Suspense>
      </div>
    );
    await expect(render(<Receipt />)).rejects.toMatchObject({
      code: 'render_failed',
      message: 'body: <Receipt> failed: no order',
      cause,
    });
  });

  test('a component that never settles runs out of time', async () => {
    const Stuck = () => new Promise(() => {});
    await expect(render(<Stuck />, { timeoutMs: 20 })).rejects.toMatchObject({ code: 'render_timeout' });
  });
});

test('a template runs once, unless it is seen to suspend for the first time', async () => {
  const Plain = vi.fn(() => <p>Hi</p>);
  const Waiting = vi.fn(() => <Late>Hi</Late>);
  for (let round = 0; round < 3; round++)
    for (const Template of [Plain, Waiting]) await renderElement(<Template />);
  expect([Plain.mock.calls.length, Waiting.mock.calls.length]).toEqual([3, 4]);
});

test('renders by stream where the synchronous renderer is forbidden, as in Next.js', async () => {
  const renderToString = () => {
    throw new Error('do not use legacy react-dom/server APIs');
  };
  expect(await renderElement(<p>Hi</p>, { server: { ...edgeServer, renderToString } })).toEqual({
    html: '<p>Hi</p>',
  });
});

test('keeps conditional comments for Outlook', async () => {
  const markup = '<!--[if !mso]><!-- -->a<!--<![endif]-->';
  // biome-ignore lint/security/noDangerouslySetInnerHtml: React has no other way to write a comment
  const { html } = await renderElement(createElement('p', { dangerouslySetInnerHTML: { __html: markup } }));
  expect(html).toBe(`<p>${markup}</p>`);
});

test('the title of an SVG image is no subject', async () => {
  expect(
    await renderElement(
      <svg>
        <title>Logo</title>
      </svg>,
    ),
  ).not.toHaveProperty('subject');
});

test('bad arguments are named', async () => {
  await expect(renderElement(Late)).rejects.toThrow('must be a React element');
  await expect(renderElement(<p />, { timeout: 1 })).rejects.toThrow('Did you mean "timeoutMs"?');
  await expect(renderElement(<p />, { server: {} })).rejects.toThrow('"react-dom/server" module');
});
