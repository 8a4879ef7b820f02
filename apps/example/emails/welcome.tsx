import { useMail } from '@mailwright/react';
import { Box, Button, Layout } from '@mailwright/theme';

export default function Welcome({ name }: { name: string }) {
  // The third argument is the English wording. Other languages are in src/translations.ts.
  const { t } = useMail();
  return (
    <Layout
      title={t('welcome.subject', { name }, 'Welcome to Sample Shop, {name}')}
      preheader={t('welcome.preheader', {}, 'Your account is ready.')}
    >
      <h1>{t('welcome.heading', { name }, 'Welcome, {name}')}</h1>
      <p>{t('welcome.intro', {}, 'Your account is ready. Put the kettle on, and have a look around.')}</p>
      <Button href="/">{t('welcome.action', {}, 'Browse the teas')}</Button>
      <Box>{t('welcome.offer', {}, 'Your first order ships for free.')}</Box>
    </Layout>
  );
}

Welcome.PreviewProps = { name: 'Ada' };
