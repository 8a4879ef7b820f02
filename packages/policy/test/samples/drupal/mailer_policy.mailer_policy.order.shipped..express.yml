langcode: en
status: true
dependencies: {}
id: order.shipped..express
configuration:
  email_subject:
    value: "Order {{ order.id }} from [site:name]"
  email_body:
    content:
      value: "{# Agreed with sales #}<p>Hello [user:display-name]</p>\r\n{{ body }}"
      format: email_html
  email_bcc:
    addresses:
      - value: "<site>"
        display: ""
      - value: archive@example.com
        display: "Archive, north"
  email_priority:
    value: 2
