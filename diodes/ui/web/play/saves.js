// What the browser keeps of Play: the game in hand, and the player's options and tally.

import { recall, remember, SHARED } from "../core/storage.js";
import { Game } from "./game.js";

const VERSION = 1;

export function savedGame() {
  const saved = recall("game");
  try {
    return saved?.version === VERSION ? new Game(saved.game) : null;
  } catch {
    return null;
  }
}

export const saveGame = (game, places) => remember("game", { version: VERSION, game }, places);

/** Read afresh each time, because every tab adds to the one tally. */
export function profile() {
  const saved = recall("profile", SHARED);
  const fresh = { version: VERSION, help: true, rival: "paper", solved: {}, races: [0, 0], guesses: [0, 0] };
  return saved?.version === VERSION ? { ...fresh, ...saved } : fresh;
}

export const saveProfile = (changes) => remember("profile", { ...profile(), ...changes }, SHARED);

export function tallySolved(kind) {
  const { solved } = profile();
  saveProfile({ solved: { ...solved, [kind]: (solved[kind] ?? 0) + 1 } });
}

/** `contest` is "races" or "guesses". Each is kept as [won, lost], and a draw is not counted. */
export function tallyContest(contest, lead) {
  const [won, lost] = profile()[contest];
  saveProfile({ [contest]: [won + (lead > 0), lost + (lead < 0)] });
}
