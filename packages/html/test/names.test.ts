import { scanHtml } from '@mailwright/html/toolkit';
import { expect, test } from 'vitest';

// Common names are looked up by their ends and their length, which others share.
test.each(['title', 'tAble', 'stale', 'sTYLe', 'dav', 'TD', 'table'])(
  'the name %s is read as itself',
  (name) => {
    const names = [];
    scanHtml(`€<${name} ${name}="x">`, { open: (tag) => names.push(tag.name, tag.attributes[0].name) });
    expect(names).toEqual([name.toLowerCase(), name.toLowerCase()]);
  },
);
