# Reworded for the winter sale.
version: 1
enabled: true
subject: "[site:name]: order {{ order.id }} is on its way"
body: |
  Hello [user:display-name],

  **{{ order.item }}** has left our café.

  {{ body }}
priority: high
replyTo: null
skip: false
locales:
  de:
    subject: Bestellung {{ order.id }} ist unterwegs
    body:
      format: html
      content: <p>Grüße, [user:display-name]</p>
