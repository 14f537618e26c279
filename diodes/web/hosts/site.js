// @ts-check
// The game as a page of its own: at `/game/`, on a static site, or in a lone file.

/** @import { PageData } from "../rules/messages.js" */

import { pageAddress } from "../game/address.js";
import { mountGame } from "../game/main.js";
import { appHost } from "./app.js";
import { followSystemTheme, warnWhenNotSaving } from "./page.js";
import { listenToPresenter } from "./presenter.js";

export function start() {
  /** @type {PageData} */
  const { game: data, served, installable } = JSON.parse(document.querySelector("#data")?.textContent ?? "");
  const isFile = !location.protocol.startsWith("http");
  const page = location.href.replace(/[?#].*/, "");
  // A file's folders are no business of a friend's.
  const address = () => pageAddress(() => (isFile ? page.replace(/.*\//, "") : page));
  const host =
    served && !isFile ? appHost(data, new URL("../", page)) : { data, app: null, address: address() };
  followSystemTheme();
  warnWhenNotSaving();
  const game = mountGame(host);
  document.querySelector("main")?.replaceChildren(game.element);
  listenToPresenter((/** @type {number} */ direction) => game.step(direction));
  // If supported: only https and localhost have service workers, and the game works without one.
  if (installable && !isFile)
    game.ready.then(() => navigator.serviceWorker?.register("service-worker.js")).catch(() => {});
}
