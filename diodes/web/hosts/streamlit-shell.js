// @ts-check
// Unseen on every page. It keeps Python's copy of the draft in step with the browser's.

/** @import {ShellData, ShellReport} from "../rules/messages.d.ts" */

import { store } from "../rules/draft/store.js";
import { warnWhenNotSaving } from "./page.js";
import { listenToPresenter } from "./presenter.js";
import { onReconnect } from "./streamlit-connection.js";

warnWhenNotSaving();
listenToPresenter();
// Streamlit does not rerun a page that was at rest, so its downloads would be a lost session's.
onReconnect(() => store.send());
store.addEventListener("change", () =>
  document.documentElement.toggleAttribute("data-unsent", !store.isAt()),
);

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
