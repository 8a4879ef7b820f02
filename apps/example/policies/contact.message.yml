# Who reads the contact form.
version: 1
to: help@example.com
