// @ts-check
// The record, in the browser's storage.
//
// Each game has a key of its own, so a move writes little and tabs never write over each other's games.
// Every read goes to storage, and so sees what other tabs have done.

/** @import { Game } from "./game.js" */
/** @import { Tally } from "./released.js" */

import { forgetShared, isSaving, recall, remember, SHARED, sharedKeys, sharedText } from "../storage.js";
import { attempt, isGame, isTally } from "./checks.js";
import { hash, isTrimmed, mergedGame, trimmed } from "./game.js";
import { releasedInBrowser } from "./released.js";

/** @typedef {{games: Game[], tallies: Tally[], options: Record<string, unknown>}} Contents */

const VERSION = 1;
const [GAME, TALLY] = ["record.game.", "record.tally."];
// Storage holds about 5 MB, and a game's moves take several kB.
const KEPT_WHOLE = 60;
const KEPT_UNTOUCHED = 12;

export class Store {
  /** @type {Map<string, {text: string, value: any}>} */
  parsed = new Map();

  /** @type {(id: string) => Game | null} */
  get(id) {
    return this.read(GAME + id, isGame);
  }

  /**
   * The one played last comes first.
   * @param {string} [mode]
   * @returns {Game[]}
   */
  games(mode) {
    const games = sharedKeys(mode ? `${GAME}${mode}:` : GAME).flatMap((key) => this.read(key, isGame) ?? []);
    return games.sort((one, other) => other.touched - one.touched);
  }

  /** @returns {Tally[]} */
  tallies() {
    return sharedKeys(TALLY).flatMap((key) => this.read(key, isTally) ?? []);
  }

  /** @returns {Record<string, unknown>} */
  options() {
    return this.read("record.options", Boolean) ?? {};
  }

  /** @param {Record<string, unknown>} changes */
  setOptions(changes) {
    this.write("record.options", { ...this.options(), ...changes });
  }

  /**
   * Merges it with what is known of the same game, and returns the outcome.
   * @param {Game} game
   */
  put(game) {
    const known = this.get(game.deal.id);
    const merged = known ? mergedGame(known, game) : game;
    this.write(GAME + game.deal.id, merged);
    return merged;
  }

  /** @returns {Contents} */
  contents() {
    return { games: this.games(), tallies: this.tallies(), options: this.options() };
  }

  /**
   * The union with another record. An option that has been set here stays.
   * @param {Contents} other
   */
  merge({ games, tallies, options }) {
    for (const game of games) this.put(game);
    for (const tally of tallies) this.write(TALLY + hash(JSON.stringify(tally)), tally);
    if (Object.keys(options).length) this.setOptions({ ...options, ...this.options() });
  }

  /** Takes in what an older release has saved in this browser, if that has changed since last time. */
  migrate() {
    const { browser = Math.random().toString(36).slice(2), seen } = recall("record.migrated", SHARED) ?? {};
    const released = releasedInBrowser(browser);
    const found = hash(JSON.stringify(released));
    if (found === seen || !(released.games.length + released.tallies.length)) return;
    this.merge(released);
    // Storage that is nearly full may take this note and not the games, so it is made only once they are in.
    remember("record.migrated", { browser, seen: isSaving() ? found : null }, SHARED);
  }

  /** Makes room. No result is lost, and nothing of a game that is unfinished. */
  tidy() {
    const games = this.games();
    const whole = games.filter((game) => game.over && !isTrimmed(game));
    for (const game of whole.slice(KEPT_WHOLE)) this.write(GAME + game.deal.id, trimmed(game));
    const untouched = games.filter(({ go, revision, result, over }) => !(go || revision || result || over));
    for (const { deal } of untouched.slice(KEPT_UNTOUCHED)) forgetShared(GAME + deal.id);
  }

  /**
   * Null if it is missing or damaged.
   * @type {(key: string, isSound: (value: any) => boolean) => any}
   */
  read(key, isSound) {
    const text = sharedText(key);
    if (text === null) return null;
    if (this.parsed.get(key)?.text !== text) {
      const saved = attempt(() => JSON.parse(text));
      const sound = saved?.version === VERSION && attempt(() => isSound(saved.value));
      this.parsed.set(key, { text, value: sound ? saved.value : null });
    }
    return this.parsed.get(key)?.value;
  }

  /** @type {(key: string, value: unknown) => void} */
  write(key, value) {
    remember(key, { version: VERSION, value }, SHARED);
    // A move then has nothing to parse or check.
    this.parsed.set(key, { text: sharedText(key) ?? "", value });
  }
}
