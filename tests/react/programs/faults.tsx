import { createMailer } from '@mailwright/mailer';
import { react } from '@mailwright/react';
import * as theme from '@mailwright/theme';
import { lazy, Suspense } from 'react';

const mailer = createMailer({
  transport: 'null://',
  plugins: [react(), theme.theme({ company: 'Sample Shop' })],
  defaults: { from: 'shop@example.com', to: 'buyer@example.org', subject: 'Test' },
});
const render = (body) =>
  mailer.render({ body }).then(
    ({ html, text }) => ({ html, text }),
    (error) => ({ cause: error.cause?.message ?? error.message }),
  );

function late(content, ms = 0) {
  const Late = lazy(() => new Promise((resolve) => setTimeout(resolve, ms, { default: () => content })));
  return (
    <Suspense fallback={<p>Wait</p>}>
      <Late />
    </Suspense>
  );
}

function Broken() {
  throw new Error('no order');
}

const {
  Layout,
  Preheader,
  Button,
  Box,
  Container,
  Columns,
  Column,
  Table,
  LineItems,
  OneTimeCode,
  Image,
  Divider,
  Footer,
  Markdown,
} = theme;
const everything = (
  <Layout footer={<Footer>Footer</Footer>}>
    <Preheader>Preheader</Preheader>
    <Button href="https://example.com">Button</Button>
    <Container>
      <Box>Box</Box>
    </Container>
    <Columns>
      <Column>Column</Column>
    </Columns>
    <Table rows={[['Table']]} />
    <LineItems currency="EUR" items={[{ name: 'LineItems', price: 1 }]} />
    <OneTimeCode>OneTimeCode</OneTimeCode>
    <Image src="https://example.com/a.png" alt="Image" />
    <Divider />
    <Markdown>**Markdown**</Markdown>
  </Layout>
);

async function main() {
  const paragraphs = Array.from({ length: 8 }, (_, n) => (
    <p key="text">{'x'.repeat(n) + 'ご注文—доставка🚚'.repeat(600)}</p>
  ));
  const results = {
    multibyte: await Promise.all(
      [...paragraphs, ...paragraphs.map((paragraph) => late(paragraph))].map(render),
    ),
    thrown: [
      await render(<Broken />),
      await render(
        <Suspense fallback="Wait">
          <Broken />
        </Suspense>,
      ),
      await render(late(<Broken />)),
    ],
    suspended: await render(late(<p>Total 42</p>, 50)),
    everything: await render(everything),
  };
  console.log(JSON.stringify(results));
}

main();
