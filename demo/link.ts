// The demo's state, kept in the URL's fragment, which is never sent to a server.

export interface Link {
  project?: string;
  /** The view's center, resolution and rotation. */
  view?: number[];
  osm: boolean;
}

/** As for a project file. */
const MOST_BYTES = 20e6;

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

export async function writeLink({project = '', view, osm}: Link): Promise<string> {
  const packed = new Uint8Array(await pipe(project, new CompressionStream('deflate')));
  const base64 = btoa(Array.from(packed, (byte) => String.fromCharCode(byte)).join(''));
  const text = base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return `#view=${view?.join() ?? ''}${osm ? '&osm=1' : ''}&project=${text}`;
}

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
