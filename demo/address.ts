// Tells a link that this tab wrote, which may lag behind its work, from one that was pasted.

const KEY = 'ol-ground-demo:links';

/** More than the changes that anyone makes while a reload is on its way. */
const MOST_LINKS = 100;

/** A link ends with its project's checksum. */
const endOf = (link: string) => link.slice(-16);

const recentEnds = () => sessionStorage.getItem(KEY)?.split(' ') ?? [];

export function showLink(link: string): void {
  history.replaceState('own', '', link);
  try {
    const ends = new Set([endOf(link), ...recentEnds()]);
    sessionStorage.setItem(KEY, [...ends].slice(0, MOST_LINKS).join(' '));
  } catch {
    // The history's state still marks it.
  }
}

/**
 * Whether the page was loaded from its own link. If the address changes while a reload is on its
 * way, Chromium loads the older one and drops the history's state, so recent links count too.
 */
export function isOwnLink(): boolean {
  if (history.state === 'own') {
    return true;
  }
  try {
    const [loading] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
    return loading.type === 'reload' && recentEnds().includes(endOf(location.hash));
  } catch {
    return false;
  }
}
