// What the page does when it loses Streamlit's server, and when it finds it again.

const STATE = "data-test-connection-state";
const NO_ANSWER =
  "The app is not answering. Check that it is still running, and that this device is on its network.";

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

/** Streamlit blames the internet for a lost server, and the app needs none. */
export function rewordConnectionErrors() {
  new MutationObserver(() => {
    for (const { firstChild: text } of document.querySelectorAll("[data-testid=stDialog] *")) {
      if (text?.nodeValue?.includes("connected to the internet")) text.nodeValue = NO_ANSWER;
    }
  }).observe(document.body, { subtree: true, childList: true });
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
