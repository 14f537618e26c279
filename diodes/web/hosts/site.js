// @ts-check
// The game as a page of its own: at `/game/`, on a static site, or in a lone file.

/** @import { GameData, PageData } from "../rules/messages.js" */

import { pageAddress } from "../game/address.js";
import { mountGame } from "../game/main.js";
import { inflate } from "../rules/deflate.js";
import { appHost } from "./app.js";
import { followSystemTheme, warnWhenNotSaving } from "./page.js";
import { listenToPresenter } from "./presenter.js";

const MOST_BYTES = 2_000_000;

export function start() {
  /** @type {PageData} */
  const {
    game: given,
    own,
    served,
    installable,
  } = JSON.parse(document.querySelector("#data")?.textContent ?? "");
  const data = { ...(typeof given === "string" ? unpacked(given) : given), own };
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

/** @type {(text: string) => GameData} */
function unpacked(text) {
  const packed = Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0));
  return JSON.parse(new TextDecoder().decode(inflate(packed, new Uint8Array(), MOST_BYTES)));
}
