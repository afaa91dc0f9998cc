// XML as other programs write it. No DTD is read, so no entity of a file's own is ever expanded.
import {parseXml, XmlElement} from '@rgrove/parse-xml';

export type Element = XmlElement;

/** An ampersand that starts no reference, as in a typed "Smith & Co", or a part where none is markup. */
const BARE_AMPERSAND =
  /&(?!#\d+;|#x[\da-f]+;|[\w.-]+;)|<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:]]>|$)/gi;

/** The root element; undefined if the text is not well-formed. Prefixes need not be declared. */
export function parseElement(text: string): Element | undefined {
  // Writers put blank lines before the declaration, and versions or encodings in it that it lacks.
  const body = text
    .replace(/^\s*<\?xml[^>]*>/i, '')
    .replace(BARE_AMPERSAND, (found) => (found === '&' ? '&amp;' : found));
  try {
    return parseXml(body, {ignoreUndefinedEntities: true}).root ?? undefined;
  } catch {
    return undefined;
  }
}

/** Without its prefix, and in lower case. */
export const tagOf = ({name}: Element) => name.slice(name.indexOf(':') + 1).toLowerCase();

export const childrenOf = (element: Element | undefined, tag?: string): Element[] =>
  (element?.children ?? []).filter(
    (each): each is Element => each instanceof XmlElement && (!tag || tagOf(each) === tag),
  );

/** An attribute's value without the space around it; undefined if it is absent or empty. */
export const attributeOf = (element: Element | undefined, name: string): string | undefined =>
  element?.attributes[name]?.trim() || undefined;

/** The elements with any of some tags, at any depth but not inside one another, in the file's order. */
export function findAll(root: Element | undefined, ...tags: string[]): Element[] {
  const found: Element[] = [];
  const stack = root ? [root] : [];
  for (let element = stack.pop(); element; element = stack.pop()) {
    if (tags.includes(tagOf(element))) {
      found.push(element);
    } else {
      childrenOf(element)
        .reverse()
        .forEach((child) => stack.push(child));
    }
  }
  return found;
}
