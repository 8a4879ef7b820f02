# A policy governs old mail too: this one covers every key of the stock module.
version: 1
replyTo: warehouse@example.com
