subject: "Your receipt for order {{ order.id }}"
replyTo: support@example.com
locales:
  de:
    subject: "Ihr Beleg für Bestellung {{ order.id }}"
