import {singleLine} from './decode.js';

/** Text, a number, or child elements, of which those that are false are left out. */
type Content = string | number | readonly (XmlNode | false)[];

export interface XmlNode {
  readonly name: string;
  readonly content: Content;
  readonly attributes: Readonly<Record<string, string | undefined>>;
}

const ENTITIES: Record<string, string> = {'&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;'};

/** Users' text on one line, for XML or HTML. What XML cannot hold even as a reference becomes U+FFFD. */
export const escapeMarkup = (text: string) =>
  singleLine(text)
    .replace(/[\p{Cs}\uFFFE\uFFFF]/gu, '\uFFFD')
    .replace(/[&<>"]/g, (mark) => ENTITIES[mark]);

/** Text is escaped when it is written, so no caller can forget to. */
export const xml = (
  name: string,
  content: Content = '',
  attributes: XmlNode['attributes'] = {},
): XmlNode => ({name, content, attributes});

/** An element for each entry. */
export const xmlFields = (fields: Record<string, Content>): XmlNode[] =>
  Object.entries(fields).map(([name, content]) => xml(name, content));

/** A document, line by line, so that writing a long one can be paced. */
export function* xmlLines({name, content, attributes}: XmlNode, indent = ''): Generator<string> {
  if (!indent) {
    yield '<?xml version="1.0" encoding="UTF-8"?>\n';
  }
  const pairs = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${escapeMarkup(value)}"`,
  );
  const start = `${indent}<${name}${pairs.join('')}`;
  if (typeof content !== 'object') {
    yield content === '' ? `${start}/>\n` : `${start}>${escapeMarkup(`${content}`)}</${name}>\n`;
    return;
  }
  yield `${start}>\n`;
  for (const child of content) {
    if (child) {
      yield* xmlLines(child, `${indent}  `);
    }
  }
  yield `${indent}</${name}>\n`;
}

export const xmlText = (root: XmlNode) => [...xmlLines(root)].join('');
