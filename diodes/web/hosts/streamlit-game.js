// @ts-check
// The game as a mode of a Streamlit page: see streamlit.js. It asks nothing of the session.

/** @import { GameData, MountData } from "../rules/messages.js" */

import { html } from "../board/dom.js";
import { mountGame } from "../game/main.js";
import { appHost } from "./app.js";
import { warnWhenNotSaving } from "./page.js";

/** @type {(data: GameData, css: string) => unknown} */
export function modeOf(data, css) {
  warnWhenNotSaving();
  return class {
    /** @type {MountData["draft"]} */
    draft = null;
    /** @type {ReturnType<typeof mountGame> | null} */
    game = null;
    needsNoServer = true;
    element = html("div", { style: "height: var(--game-height)" }, html("style", {}, css));

    /** @param {MountData} mountData */
    update({ draft }) {
      this.draft = draft;
      if (this.game) return;
      this.game = mountGame(appHost(data, new URL("./", document.baseURI), () => this.draft));
      this.element.append(this.game.element);
    }

    /** @param {number} direction */
    step(direction) {
      return this.game?.step(direction);
    }

    destroy() {
      this.game?.destroy();
    }
  };
}
