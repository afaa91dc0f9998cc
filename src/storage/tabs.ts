// Which stored work is this tab's. A tab writes only under an id that no other open tab has.

/** A page that is being reloaded lets go of its lock within this time. */
const LOCK_WAIT_MILLISECONDS = 500;

/** Absent on plain http, other than on this machine. */
const locks = () => navigator.locks as LockManager | undefined;

/** Resolves to whether this page now holds an id, which it does for as long as it lives. */
function hold(id: string): Promise<boolean> {
  return new Promise((resolve) => {
    const options = {signal: AbortSignal.timeout(LOCK_WAIT_MILLISECONDS)};
    const forGood = () => new Promise(() => resolve(true));
    const request = locks()?.request(id, options, forGood) ?? Promise.reject(new Error());
    request.catch(() => resolve(false));
  });
}

export async function heldIds(): Promise<Set<string | undefined>> {
  return new Set((await locks()?.query())?.held?.map(({name}) => name));
}

/**
 * The id to write under, and the one that this tab had before its reload. They differ in a
 * duplicated tab, whose original still holds the id.
 */
export async function claimId(name: string): Promise<{id: string; previous: string | undefined}> {
  const previous = sessionStorage.getItem(name) ?? undefined;
  if (previous && (await hold(previous))) {
    return {id: previous, previous};
  }
  const id = `${name}:${crypto.getRandomValues(new Uint32Array(3)).join('-')}`;
  await hold(id);
  sessionStorage.setItem(name, id);
  return {id, previous};
}

/** How far a history has come: how often its steps have changed, and which of them is the present. */
export interface Mark {
  revision: number;
  index: number;
}

/** A reload can cut off a write to the database, but not this, which is done at once. */
export function setMark(id: string, {revision, index}: Mark): void {
  try {
    sessionStorage.setItem(id, `${revision} ${index}`);
  } catch {
    // The page's own data has filled the storage. The database still has nearly every change.
  }
}

export function markOf(id: string): Mark | undefined {
  const [revision, index] = sessionStorage.getItem(id)?.split(' ').map(Number) ?? [];
  return index >= 0 ? {revision, index} : undefined;
}
