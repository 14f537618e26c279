// @ts-check
// What the game can reach when the app is behind it: the server's requests, Build, and the other pages.

/** @import { App, Host } from "../game/contract.js" */
/** @import { DraftData, GameData } from "../rules/messages.js" */

import { pageAddress } from "../game/address.js";
import { Refusal } from "../game/contract.js";
import { puzzleOf } from "../rules/draft/draft.js";
import { savedDraft } from "../rules/draft/saved.js";
import { SHARED } from "../rules/storage.js";

const AWAY = "That has to come from the server, which is away. This game goes on without it.";
const THIS_COMPUTER = ["localhost", "127.0.0.1", "[::1]"];

/**
 * `root` is the address of the app's first page. `unsaved` is the draft for a browser that has saved none.
 * @type {(data: GameData, root: URL, unsaved?: () => DraftData | null) => Host}
 */
export function appHost(data, root, unsaved = () => null) {
  let page = new URL("game/", root).href;
  /** @type {App} */
  const app = {
    ask: (name, request) => post(new URL(`game/api/${name}`, root), request),
    href: (name, params) => new URL(`${name}?${new URLSearchParams(params)}`, root).href,
    hasDrawn() {
      const saved = savedDraft(SHARED);
      return Boolean(saved?.stack.past.length && !saved.visiting && app.drawn());
    },
    drawn() {
      const draft = savedDraft(SHARED)?.stack.present ?? unsaved();
      return draft?.names.length ? puzzleOf(draft) : null;
    },
  };

  // A link to "localhost" is no use on a phone, and only the server knows its other address.
  async function findPublicAddress() {
    page = (await (await app.ask("link", { link: page })).json()).link.replace(/\?$/, "");
  }

  if (THIS_COMPUTER.includes(root.hostname)) findPublicAddress().catch(() => {});
  return { data, app, address: pageAddress(() => page) };
}

/** @type {(address: URL, request: object) => Promise<Response>} */
async function post(address, request) {
  const options = {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify(request),
  };
  const response = await fetch(address, options).catch(() => null);
  if (response?.ok) return response;
  // Anything else is a proxy's page of its own.
  const isOurs = response?.headers.get("content-type")?.startsWith("text/plain");
  throw new Refusal(response && isOurs ? await response.text() : AWAY);
}
