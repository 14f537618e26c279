// A mode of the board as a Streamlit component.
//
// Every host gives a mode the same: `new Mode({report})`, a place for its `element`, and
// `update(data)` whenever the data or the theme changes. A mode may also have `destroy()`, and
// `step(direction)` for a presenter's clicker, which returns whether it had anything to show.
// One that carries on without the server sets `needsNoServer`.

import { html } from "../board/dom.js";
import { useTheme } from "./page.js";
import { hideConnectionErrors } from "./streamlit-connection.js";

/** The modes on the page, each under the shadow root that holds it. */
export const mounted = new Map();
const loads = new Map();

/** Streamlit calls this again for each change. Resolves to its clean-up. */
export async function mount(module, styles, { data, parentElement: root, setStateValue }) {
  const [Mode, css] = await loaded(module, styles);
  if (!root.isConnected) return () => cleanUp(root);
  // The app's, since a popover is drawn outside it and does not inherit its colour scheme.
  useTheme(getComputedStyle(document.querySelector("[data-testid=stApp]")).colorScheme === "dark");
  if (!mounted.has(root)) {
    const host = { report: (state) => mounted.get(root)?.setStateValue("report", state) };
    const mode = new Mode(host);
    const unwatch = mode.needsNoServer ? hideConnectionErrors() : null;
    mounted.set(root, { mode, unwatch });
    root.querySelector(".loading")?.remove();
    root.append(html("style", {}, css), mode.element ?? "");
  }
  mounted.get(root).setStateValue = setStateValue;
  mounted.get(root).mode.update(data);
  return () => cleanUp(root);
}

// Streamlit also cleans up after a call that a newer one overtook, while the board stays.
function cleanUp(root) {
  if (root.isConnected) return;
  mounted.get(root)?.unwatch?.();
  mounted.get(root)?.mode.destroy?.();
  mounted.delete(root);
}

/** One promise for each module, so that calls which wait for it go on in their own order. */
function loaded(module, styles) {
  if (!loads.has(module)) loads.set(module, load(module, styles));
  return loads.get(module);
}

async function load(module, styles) {
  // The app's own addresses are taken from the page's, since it may be served under a path.
  const address = (path) =>
    (path.startsWith("/") ? new URL(`.${path}`, document.baseURI) : new URL(`../${path}`, import.meta.url))
      .href;
  const text = async (path) => (await fetch(address(path))).text();
  const [exports, ...sheets] = await Promise.all([import(address(module)), ...styles.map(text)]);
  return [await exports.default, sheets.join("\n")];
}
