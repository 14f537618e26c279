// @ts-check
// One puzzle that a room has set: no menu, and a save of its own, outside the player's record.

/** @import { PuzzleData } from "../../rules/messages.js" */
/** @import { Position } from "../../rules/play/game.js" */
/** @import { Game } from "../../rules/record/game.js" */
/** @import { Session } from "./session.js" */

import { html, setText } from "../../board/dom.js";
import { newGame } from "../../rules/record/game.js";
import { Play } from "../../rules/record/play.js";
import { recall, remember, SHARED } from "../../rules/storage.js";
import { Dialog } from "../dialog.js";
import { doubleTapGuard } from "../guard.js";
import { ICONS, iconButton } from "../icons.js";
import { resultCard } from "../result.js";
import { followTheme } from "../theme.js";
import { newDeal } from "./deals.js";
import { howToPlay } from "./how-to-play.js";
import { GOAL } from "./prompt.js";
import { PuzzleView } from "./view.js";

const VERSION = 1;
const TICK = 0.25;

/**
 * A record with room for one game, kept as a `fixed-game`.
 * @type {(id: string, puzzle: PuzzleData, position: Position) => Play}
 */
function fixedPlay(id, puzzle, position) {
  const deal = newDeal({ ...puzzle, answer: null }, "fixed", { title: puzzle.title || "The class’s puzzle" });
  const saved = recall("fixed-game", SHARED);
  const isSaved = saved?.version === VERSION && saved.game?.id === id;
  const {
    seconds = 0,
    hints = 0,
    started = false,
    ...state
  } = isSaved ? saved.game : { stack: { present: position } };
  /** @type {Game} */
  let kept = { ...newGame("puzzle", deal), revision: +started, seconds, hints, state };
  /** @param {Game} game */
  const put = (game) => {
    const { seconds, hints, state, revision } = game;
    remember(
      "fixed-game",
      { version: VERSION, game: { ...state, id, seconds, hints, started: revision > 0 } },
      SHARED,
    );
    kept = game;
    return game;
  };
  return new Play({ get: () => kept, put, tallies: () => [] }, "puzzle", deal);
}

export class FixedGame {
  id = "";
  life = new AbortController();
  signal = this.life.signal;
  title = html("h1");
  element = html("div", { class: "board game-frame fixed-game" });
  guard = doubleTapGuard(this.element);
  panel = new Dialog(this.guard);
  told = "";

  /** @param {(position: Position & {hints: number, won: boolean}) => void} onMove */
  constructor(onMove) {
    /** @param {Session} session */
    const onDrawn = ({ game, play }) => {
      const standing = { ...game.committed, hints: play.hints, won: game.wonAt !== null };
      if (this.told === JSON.stringify(standing)) return;
      this.told = JSON.stringify(standing);
      onMove(standing);
    };
    this.view = new PuzzleView(this, {
      instruction: () => ({ text: GOAL }),
      waitsForClock: () => false,
      ending: () => ({ actions: [] }),
      onDrawn,
    });
    const help = iconButton("How to play", ICONS.help, () => this.panel.open("How to play", howToPlay()));
    const restart = iconButton("Restart", ICONS.restart, () => this.view.move((game) => game.restart()));
    const bar = html("div", { class: "game-bar" }, this.title, restart, help);
    this.element.append(bar, html("div", { class: "game-stage" }, this.view.element), this.panel.element);
    followTheme(this.element, this.signal);
    this.timer = setInterval(() => this.tick(), 1000 * TICK);
  }

  get covered() {
    return this.panel.element.open;
  }

  /** @type {<T>(name: string, fallback: T) => T} */
  option = (_, fallback) => fallback;
  setOption() {}

  resultCard() {
    const card = resultCard(this.guard);
    /** @param {import("../contract.js").Summary} summary */
    const show = (summary) => card.show({ ...summary, title: this.title.textContent });
    return { element: card.element, show };
  }

  /**
   * A new `id` is a new game. It starts from `position`, unless this browser has saved it.
   * @param {{id: string, puzzle: PuzzleData, position: Position, hints: boolean, paused: boolean}} set
   */
  show({ id, puzzle, position, hints, paused }) {
    if (id !== this.id) {
      const play = fixedPlay(id, puzzle, position);
      play.onFinish = this.guard;
      [this.id, this.told] = [id, ""];
      setText(this.title, play.deal.title);
      this.view.show(play);
    }
    const { session } = this.view;
    session.paused = paused;
    session.hintsAllowed = hints;
    if (!hints) session.hinting.follow(null);
    this.view.draw();
  }

  tick() {
    const { session } = this.view;
    if (!session || session.paused || document.hidden || this.covered) return;
    session.play.tick(TICK);
  }

  destroy() {
    this.life.abort();
    clearInterval(this.timer);
    this.view.destroy();
  }
}
