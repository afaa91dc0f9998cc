import {parseElement} from '../../src/text/xml.js';

// XML 1.0, section 2.7: nothing in a CDATA section is markup.
test.each([
  ['Smith & Co', 'Smith & Co'],
  ['Smith &amp; Co', 'Smith & Co'],
  ['<![CDATA[Smith & Co]]> & Sons', 'Smith & Co & Sons'],
  ['<!-- <![CDATA[ -->Smith & Co', 'Smith & Co'],
])('%s', (content, expected) => {
  expect(parseElement(`<name>${content}</name>`).text).toBe(expected);
});
