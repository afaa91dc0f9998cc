// A report comes by mail, from a web page or through a one-line field, and none keeps its columns.
// So the readers go by its words, in a text that has single spaces and no lines.

const ENTITIES = new Map([
  ['lt', '<'],
  ['gt', '>'],
  ['amp', '&'],
  ['quot', '"'],
  ['apos', "'"],
  ['minus', '-'],
  ['ndash', '-'],
  ['nbsp', ' '],
]);

/** Only tags that break a line part words: a link or a highlight may start inside a number. */
const BREAKING_TAG = /<\/?(?:br|p|div|pre|t[dhr]|li|h\d)\b[^<>]*>/gi;
const OTHER_TAG = /<\/?[a-z!][^<>]*>/gi;

/** The text of a saved e-mail, whose body may be quoted-printable (RFC 2045). */
export function unwrapMail(text: string): string {
  if (!/^Content-Transfer-Encoding: *quoted-printable/im.test(text)) {
    return text;
  }
  return text.replace(/=\r?\n/g, '').replace(/(?:=[\dA-F]{2}){1,99}/g, (run) => {
    const bytes = Uint8Array.from(run.slice(1).split('='), (byte) => parseInt(byte, 16));
    // Alone, a byte over 127 is Latin-1, in which reports have only the no-break space.
    return new TextDecoder().decode(bytes).replaceAll('\uFFFD', ' ');
  });
}

function character(entity: string, name: string): string {
  const code = name.startsWith('#') ? Number(`0${name.slice(1)}`) : NaN;
  return code < 0x10000 ? String.fromCharCode(code) : (ENTITIES.get(name) ?? entity);
}

export const withoutHtml = (text: string) =>
  text
    .replace(BREAKING_TAG, ' ')
    .replace(OTHER_TAG, '')
    .replace(/&(#?\w{1,8});/g, character);

/** Without the ">" of a forwarded mail, and with one kind of space and of minus sign. */
export const flattened = (text: string) =>
  text
    .replace(/[\u00AD\u200B-\u200F]/g, '')
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replace(/[\s>]{2,}|[^\S ]|>/g, ' ');
