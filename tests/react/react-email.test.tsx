// biome-ignore-all lint/correctness/noComponentHookFactories: a template stands in the test that uses it
import { createMailer } from '@mailwright/mailer';
import { react } from '@mailwright/react';
import * as theme from '@mailwright/theme';
import * as components from '@react-email/components';
import * as reactEmail from 'react-email';
import { describe, expect, test } from 'vitest';

const defaults = { from: 'shop@example.com', to: 'buyer@example.org', subject: 'Test' };
const mailer = createMailer({ transport: 'null://', plugins: [react()], defaults });

describe.each([
  ['@react-email/components', components],
  ['react-email', reactEmail],
])('%s', (_name, { Html, Head, Body, Preview, Container, Row, Column, Text, Button, Tailwind, render }) => {
  test('R23: preview text is hidden, and not in the text part', async () => {
    const { html, text } = await mailer.render({
      body: (
        <Html>
          <Head />
          <Preview>Your parcel left</Preview>
          <Body>
            <p>Track it online.</p>
          </Body>
        </Html>
      ),
    });
    expect(html).toMatch(/<div style="display:none[^>]*>Your parcel left/);
    expect(text).toBe('Track it online.');
  });

  test('Tailwind is inlined, and rows and buttons read well as text', async () => {
    const Receipt = () => (
      <Tailwind>
        <Html>
          <Head />
          <Body>
            <Container>
              <Row>
                <Column>
                  <Text className="font-bold sm:p-2">Tea</Text>
                </Column>
                <Column>$4</Column>
              </Row>
              <Row>
                <Column>Cups</Column>
                <Column>$6</Column>
              </Row>
              <Button href="https://example.com/pay" className="px-4">
                Pay
              </Button>
            </Container>
          </Body>
        </Html>
      </Tailwind>
    );
    for (let round = 0; round < 2; round++) {
      const { html, text } = await mailer.render({ body: <Receipt /> });
      expect(html).toMatch(/font-weight:700[^>]*>Tea/);
      const styling = (markup) => markup.match(/<style>.*?<\/style>| (?:style|class)="[^"]*"/gs);
      expect(styling(html)).toEqual(styling(await render(<Receipt />)));
      expect(text).toBe('Tea  $4\nCups  $6\nPay: https://example.com/pay');
    }
  });

  test('its own renderer shows a themed template, with the styles in the head', async () => {
    const html = await render(
      <theme.Layout>
        <h1>Hello</h1>
        <theme.Button href="https://example.com">Go</theme.Button>
      </theme.Layout>,
    );
    expect(html).toMatch(/<style>h1\{margin.*<h1>Hello<\/h1>/s);
  });
});
