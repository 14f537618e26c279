// What the page does when it loses Streamlit's server, and when it finds it again.

const STATE = "data-test-connection-state";

/** Keeps Streamlit's "Connection error" off a mode that plays on. Returns what stops it. */
export function hideConnectionErrors() {
  const watcher = new MutationObserver(() => {
    if (document.querySelector(`[${STATE}=CONNECTED]`)) return;
    // Once this dialog is closed, Streamlit shows no other until it has reconnected.
    document.querySelector("[data-testid=stDialog] button[aria-label=Close]")?.click();
  });
  watcher.observe(document.body, { subtree: true, childList: true, attributeFilter: [STATE] });
  return () => watcher.disconnect();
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
