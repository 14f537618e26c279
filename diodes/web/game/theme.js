// @ts-check
// The host sets the theme on the page's root, which a style inside a shadow root cannot see.

/** @type {(frame: HTMLElement, signal: AbortSignal) => void} */
export function followTheme(frame, signal) {
  const page = document.documentElement;
  const follow = () => frame.classList.toggle("dark", page.dataset.theme === "dark");
  const watcher = new MutationObserver(follow);
  watcher.observe(page, { attributeFilter: ["data-theme"] });
  signal.addEventListener("abort", () => watcher.disconnect());
  follow();
}
