// @ts-check
// A mode of the board inside a notebook's frame. `notebook-output.js` is the other side.

/**
 * @param {new (host: {report: null}) => {element: HTMLElement, update: (data: any) => void}} Mode
 * @param {unknown} data
 */
export function mount(Mode, data) {
  const mode = new Mode({ report: null });
  document.querySelector("main")?.append(mode.element);
  mode.update(data);
  addEventListener("message", ({ source, data: theme, ports: [port] }) => {
    if (source !== parent || !port) return;
    document.documentElement.dataset.theme = theme === "dark" ? "dark" : "light";
    mode.update(data);
    const tellHeight = () => port.postMessage(document.body.offsetHeight);
    new ResizeObserver(tellHeight).observe(document.body);
    // A browser may hold back the observer of a frame that is out of sight.
    tellHeight();
  });
}
