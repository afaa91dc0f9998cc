/** No code or name of a published system is longer. */
const LONGEST_NAME = 120;

/**
 * Whether a text is for `readDefinition`. If not, it can only be a code or a name, for
 * `publishedSystem`. A name such as "NAD83(2011) / Utah South" has brackets too, but no keyword.
 */
export function looksLikeDefinition(given: string): boolean {
  const text = given.trim();
  return (
    !text ||
    text.length > LONGEST_NAME ||
    /^[{<]|^\w*(CR?S|COORDSYS)\s*[[(]|proj\s*=|[[\r\n]/i.test(text)
  );
}
