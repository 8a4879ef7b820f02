uuid: 00000000-0000-4000-8000-000000000000
langcode: en
status: true
dependencies: {}
_core:
  default_config_hash: sample
id: _
configuration:
  mailer_url_to_absolute: {}
  mailer_inline_css: []
  mailer_wrap_and_convert:
    plain: false
    swiftmailer: false
  email_theme:
    theme: _active_fallback
