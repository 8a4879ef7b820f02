import { useMail } from '@mailwright/react';

const labels = (item: string, quantity: string, amount: string, subtotal: string, total: string) => ({
  theme: { item, quantity, amount, subtotal, total },
});

/** The words that components bring themselves. An app replaces one with the key `theme.<name>`. */
export const LABELS = {
  en: labels('Item', 'Qty', 'Amount', 'Subtotal', 'Total'),
  de: labels('Artikel', 'Menge', 'Betrag', 'Zwischensumme', 'Gesamt'),
  fr: labels('Article', 'Qté', 'Montant', 'Sous-total', 'Total'),
  es: labels('Artículo', 'Cant.', 'Importe', 'Subtotal', 'Total'),
  ar: labels('الصنف', 'الكمية', 'المبلغ', 'المجموع الفرعي', 'الإجمالي'),
};

/** Gives labels in the mail's language, with or without the plugin. */
export function useLabels(): (name: keyof typeof LABELS.en.theme) => string {
  const { t, locale } = useMail();
  const { theme } = LABELS[locale.split('-', 1)[0] as keyof typeof LABELS] ?? LABELS.en;
  return (name) => t(`theme.${name}`, undefined, theme[name]);
}
