import {GroundError} from '../GroundError.js';

/** Windows-1252's characters for the bytes 0x80 to 0x9F. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

function utf16Encoding(bytes: Uint8Array): string | undefined {
  const head = bytes.subarray(0, 400);
  const mostlyZero = (parity: number) =>
    head.filter((byte, index) => index % 2 === parity && byte === 0).length > head.length / 4;
  if ((head[0] === 0xff && head[1] === 0xfe) || (mostlyZero(1) && !mostlyZero(0))) {
    return 'utf-16le';
  }
  return (head[0] === 0xfe && head[1] === 0xff) || mostlyZero(0) ? 'utf-16be' : undefined;
}

/** UTF-8's sequences of several bytes, as they look when each byte is taken for a character. */
const UTF8_SEQUENCE = /[\xC2-\xDF][\x80-\xBF]|[\xE0-\xEF][\x80-\xBF]{2}|[\xF0-\xF4][\x80-\xBF]{3}/g;

/** Windows-1252, or UTF-8 into which a few of its characters have strayed. */
function decodeLegacy(bytes: Uint8Array): string {
  const raw = new TextDecoder('utf-16le').decode(Uint16Array.from(bytes));
  const sequences = raw.match(UTF8_SEQUENCE)?.length ?? 0;
  const strays = raw.replace(UTF8_SEQUENCE, '').replace(/[^\x80-\xFF]+/g, '').length;
  const utf8 = new TextDecoder();
  const fromUtf8 = (sequence: string) =>
    utf8.decode(Uint8Array.from(sequence, (byte) => byte.charCodeAt(0)));
  return (
    sequences >= strays ? raw.replace(UTF8_SEQUENCE, fromUtf8) : raw.replace(/^ï»¿/, '')
  ).replace(/[\x80-\x9F]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 0x80]);
}

function decode(bytes: Uint8Array): string {
  const encoding = utf16Encoding(bytes);
  try {
    return new TextDecoder(encoding ?? 'utf-8', {fatal: !encoding}).decode(bytes);
  } catch {
    return decodeLegacy(bytes);
  }
}

/** The text of a file in UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark. */
export function decodeText(bytes: Uint8Array): string {
  // DOS programs end a file with Ctrl-Z, and some recorders pad it with zeros.
  const text = decode(bytes).replaceAll('\uFEFF', '');
  let end = text.length;
  while (end > 0 && '\0\x1A'.includes(text[end - 1])) {
    end--;
  }
  if (text.lastIndexOf('\0', end - 1) >= 0) {
    throw new GroundError(
      'not-text',
      'The file is not plain text. If it is a workbook or a drawing, save it as text or CSV.',
    );
  }
  return text.slice(0, end);
}

export function checkSize(bytes: number, megabytes: number, kind: string): void {
  if (bytes > megabytes * 1e6) {
    throw new GroundError(
      'too-large',
      `This is ${(bytes / 1e6).toFixed(1)} MB, and the limit for ${kind} is ${megabytes} MB. Check that it is the right file, or make it smaller.`,
    );
  }
}

/** Users' text on one line, without control characters. */
export function singleLine(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ');
}
