import { readFileSync } from 'node:fs';
import { parseAddresses } from '@mailwright/core';
import { expect, test } from 'vitest';
import { describeWithReference, referencePath } from '#support/requires';
import { attempt } from '../support';

describeWithReference('the is_email corpus', () => {
  const corpus = JSON.parse(readFileSync(referencePath('addresses/isemail.json'), 'utf8'));
  const casesOf = (...categories) => corpus.filter(({ category }) => categories.includes(category.slice(8)));
  const forms = { 'a string': (address) => address, 'an object': (address) => ({ address }) };

  for (const [form, inputOf] of Object.entries(forms)) {
    const read = ({ address }) => attempt(() => parseAddresses(inputOf(address)))?.[0]?.address;

    test(`no invalid address is accepted as ${form}`, () => {
      expect(casesOf('ERR').length).toBeGreaterThan(60);
      expect(casesOf('ERR').filter(read)).toEqual([]);
    });

    test(`every ordinary address is accepted unchanged as ${form}`, () => {
      const ordinary = casesOf('VALID_CATEGORY', 'DNSWARN', 'RFC5321');
      expect(ordinary.length).toBeGreaterThan(30);
      expect(ordinary.filter((each) => read(each) !== each.address)).toEqual([]);
    });
  }
});
