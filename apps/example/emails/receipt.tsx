import { useMail } from '@mailwright/react';
import { Button, Layout, LineItems } from '@mailwright/theme';
import { type Order, SAMPLE_ORDER } from '../src/catalog.js';

export default function Receipt({ order: { id, items } }: { order: Order }) {
  const { t } = useMail();
  return (
    <Layout
      title={t('receipt.subject', { id }, 'Your receipt for order {id}')}
      preheader={t('receipt.preheader', {}, 'We are packing it now.')}
    >
      <h1>{t('receipt.heading', {}, 'Thank you for your order')}</h1>
      <p>{t('receipt.intro', { id }, 'We are packing order {id} now. The invoice is attached.')}</p>
      <LineItems currency="EUR" items={items} />
      <Button href="/">{t('receipt.action', {}, 'Back to the shop')}</Button>
    </Layout>
  );
}

Receipt.PreviewProps = { order: SAMPLE_ORDER };
