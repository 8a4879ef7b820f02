version: 1
from: Sample Shop <shop@example.com>
replyTo:
  address: help@example.com
  name: "[site:name] support"
absoluteUrls: true
headers:
  X-Shop: "[site:url-brief]"
