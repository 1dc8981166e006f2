// A reload fixes its address before the page hears of it, so the last keys typed may not be in it.
// The right one waits in the tab's storage. Frames share that with each other, and so go without.

const key = "pivotwalk-address";

export function keepForReload(address: string): void {
  try {
    if (window === top) sessionStorage.setItem(key, address);
  } catch {
    // Storage is blocked or full, and the address is at most a moment old.
  }
}

export function restoreAfterReload(): void {
  if (window !== top) return;
  try {
    const address = sessionStorage.getItem(key);
    sessionStorage.removeItem(key);
    const [arrival] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
    if (arrival?.type === "reload" && address?.split("#")[0] === location.href.split("#")[0])
      history.replaceState(history.state, "", address);
  } catch {
    // Storage is blocked, so nothing was kept.
  }
}
