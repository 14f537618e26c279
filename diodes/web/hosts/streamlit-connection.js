// Tells a mode that needs no server when Streamlit's is away, and keeps Streamlit's dialog off it.

const STATE = "data-test-connection-state";
// Most breaks are mended sooner than this, and are not worth a word.
const GRACE_MS = 1500;

/** Returns what stops it. */
export function watchConnection(setAway) {
  let timer = null;
  const watcher = new MutationObserver(() => {
    if (document.querySelector(`[${STATE}=CONNECTED]`)) {
      if (timer !== null) setAway(false);
      clearTimeout(timer);
      timer = null;
      return;
    }
    timer ??= setTimeout(() => setAway(true), GRACE_MS);
    // Once its "Connection error" is closed, Streamlit shows no other until it has reconnected.
    document.querySelector("[data-testid=stDialog] button[aria-label=Close]")?.click();
  });
  watcher.observe(document.body, { subtree: true, childList: true, attributeFilter: [STATE] });
  return () => {
    watcher.disconnect();
    clearTimeout(timer);
  };
}

/** @param {() => void} callback */
export function onReconnect(callback) {
  let wasAway = false;
  new MutationObserver(() => {
    const isAway = !document.querySelector(`[${STATE}=CONNECTED]`);
    if (wasAway && !isAway) callback();
    wasAway = isAway;
  }).observe(document.body, { subtree: true, attributeFilter: [STATE] });
}
