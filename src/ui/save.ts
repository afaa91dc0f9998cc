import {GroundError} from '../GroundError.js';

/** A name that every file system takes. */
export function fileName(title: string, ending: string): string {
  const stem = title
    .replace(/[^\p{L}\p{N}]+/gu, '-')
    .slice(0, 80)
    .replace(/^-|-$/g, '');
  return `${stem || 'ground'}${ending}`;
}

export function saveFile(name: string, content: string | ArrayBuffer): void {
  const url = URL.createObjectURL(new Blob([content], {type: 'application/octet-stream'}));
  Object.assign(document.createElement('a'), {href: url, download: name}).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

export async function copyText(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch (cause) {
    const message = 'The browser does not let this page copy. Download the file instead.';
    throw new GroundError('clipboard', message, {cause});
  }
}
