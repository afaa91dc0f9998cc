// The demo's state, kept in the URL's fragment, which is never sent to a server.

export interface Link {
  project?: string;
  /** The view's center, resolution and rotation. */
  view?: number[];
  osm: boolean;
}

/** Of the project in a link. */
const MOST_BYTES = 20e6;

/** Chromium takes addresses of up to 2 MB, and Base64 adds a third. */
const MOST_PACKED_BYTES = 1.4e6;

async function pipe(bytes: BlobPart, through: CompressionStream | DecompressionStream) {
  let size = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output) {
      if ((size += chunk.length) > MOST_BYTES) {
        throw new RangeError('The link holds too much.');
      }
      output.enqueue(chunk);
    },
  });
  return new Response(
    new Blob([bytes]).stream().pipeThrough(through).pipeThrough(limit),
  ).arrayBuffer();
}

/** A project as the text of a link; undefined if it is too large for one. */
export async function packProject(project: string): Promise<string | undefined> {
  if (project.length > MOST_BYTES) {
    return undefined;
  }
  const packed = new Uint8Array(await pipe(project, new CompressionStream('deflate')));
  if (packed.length > MOST_PACKED_BYTES) {
    return undefined;
  }
  const base64 = btoa(Array.from(packed, (byte) => String.fromCharCode(byte)).join(''));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

export const writeLink = (packed: string | undefined, view: number[], osm: boolean) =>
  `#view=${view.join()}${osm ? '&osm=1' : ''}${packed ? `&project=${packed}` : ''}`;

export async function readLink(hash: string): Promise<Link> {
  const parts = new URLSearchParams(hash.slice(1));
  const view = parts.get('view')?.split(',').map(Number);
  const text = parts.get('project');
  const link = {
    view: view?.length === 4 && view.every(Number.isFinite) ? view : undefined,
    osm: parts.has('osm'),
  };
  if (text === null) {
    return link;
  }
  try {
    const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
    const packed = Uint8Array.from(binary, (character) => character.charCodeAt(0));
    return {
      ...link,
      project: new TextDecoder().decode(await pipe(packed, new DecompressionStream('deflate'))),
    };
  } catch {
    // The widget says that this is no project, or one that was cut short.
    return {...link, project: ''};
  }
}
