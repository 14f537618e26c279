// @ts-check
// Unseen on every page. It keeps Python's copy of the draft in step with the browser's.

/** @import {ShellData, ShellReport} from "../rules/messages.d.ts" */

import { store } from "../rules/draft/store.js";
import { thisSlide } from "../rules/lesson/slide.js";
import { warnWhenNotSaving } from "./page.js";
import { listenToPresenter } from "./presenter.js";
import { mounted } from "./streamlit.js";
import { onReconnect, rewordConnectionErrors } from "./streamlit-connection.js";

warnWhenNotSaving();
rewordConnectionErrors();
listenToPresenter(step);
// Streamlit does not rerun a page that was at rest, so its downloads would be a lost session's.
onReconnect(() => store.send());
store.addEventListener("change", () =>
  document.documentElement.toggleAttribute("data-unsent", !store.isAt()),
);

/**
 * A clicker steps through the boards, and then between Solve and Verify.
 * @param {number} direction
 */
function step(direction) {
  // In a lesson, Verify does not stop at each measurement, and no page leads on to another.
  if (thisSlide && !location.pathname.endsWith("solve")) return false;
  if ([...mounted.values()].some(({ mode }) => mode.element?.isConnected && mode.step?.(direction)))
    return true;
  if (thisSlide) return false;
  const other = direction > 0 ? "verify" : "solve";
  const links = [`.st-key-link-${other} a`, `[data-testid$=NavLink][href$=${other}]`];
  const link = links.map((selector) => document.querySelector(selector)).find(Boolean);
  if (link instanceof HTMLElement && !location.pathname.endsWith(other)) link.click();
  return true;
}

export default class Shell {
  /** @param {{report: (state: ShellReport) => void}} host */
  constructor(host) {
    this.host = host;
  }

  /** @param {ShellData} data */
  update(data) {
    store.connect(data, (report) => this.host.report({ ...report, query: location.search }));
    // The draft is saved by now. A reload must bring back later edits, and not open the link again.
    if (data.linkOpened && location.search) history.replaceState(history.state, "", location.pathname);
  }
}
