// The board: one component with a mode for each page.

import { BuildMode } from "./build/mode.js";
import { CheckMode } from "./check/mode.js";
import { WatchMode } from "./watch/mode.js";

const MODES = { build: BuildMode, watch: WatchMode, check: CheckMode };
const mounted = new WeakMap();

// Streamlit calls this again whenever the data or the theme changes.
export default function board({ data, parentElement, setStateValue }) {
  if (!mounted.has(parentElement)) {
    mounted.set(parentElement, new MODES[data.mode]());
    parentElement.append(mounted.get(parentElement).element);
  }
  const mode = mounted.get(parentElement);
  mode.report = (state) => setStateValue("report", state);
  mode.update(data);
  return () => mode.destroy();
}
