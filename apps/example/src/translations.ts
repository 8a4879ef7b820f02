// The German is model-written.
export const translations = {
  de: {
    'welcome.subject': 'Willkommen bei Sample Shop, {name}',
    'welcome.preheader': 'Ihr Konto ist eingerichtet.',
    'welcome.heading': 'Willkommen, {name}',
    'welcome.intro': 'Ihr Konto ist eingerichtet. Setzen Sie Wasser auf und sehen Sie sich um.',
    'welcome.action': 'Zu den Tees',
    'welcome.offer': 'Ihre erste Bestellung liefern wir kostenlos.',
    'receipt.subject': 'Ihr Beleg für Bestellung {id}',
    'receipt.preheader': 'Wir packen sie gerade.',
    'receipt.heading': 'Danke für Ihre Bestellung',
    'receipt.intro': 'Wir packen gerade Bestellung {id}. Die Rechnung finden Sie im Anhang.',
    'receipt.action': 'Zurück zum Shop',
    'available.subject': '{product} ist wieder da',
    'available.intro': 'Sie wollten Bescheid wissen: Der Tee ist wieder auf Lager.',
    'available.action': 'Jetzt bestellen',
  },
};
