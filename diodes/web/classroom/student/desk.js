// @ts-check
// What an activity on a phone is given, and the frame that makes it look and fit as the game does.

/** @import { Request } from "../line.js" */
/** @import { OwnVote } from "../views.js" */
/**
 * @typedef {object} Seat
 * @property {(move: Request) => void} say
 * @property {(type: string) => Request | undefined} said The latest move of this type, received or not.
 * @property {() => boolean} isOnline
 */

import { html, setText } from "../../board/dom.js";
import { Screen } from "../../game/screen.js";
import { followTheme } from "../../game/theme.js";

export const PAUSED = "Your teacher has paused the room.";

export class Desk {
  life = new AbortController();
  heading = html("h1");
  score = html("span", { class: "desk-score" });

  /**
   * @param {string} name
   * @param {HTMLElement} networkPane
   */
  constructor(name, networkPane) {
    this.screen = new Screen(name, networkPane);
    const bar = html("div", { class: "game-bar" }, this.heading, this.score);
    const stage = html("div", { class: "game-stage" }, this.screen.element);
    this.element = html("div", { class: "board game-frame desk" }, bar, stage);
    followTheme(this.element, this.life.signal);
  }

  /** @type {(heading: string, words: {text: string, tone?: string | null}) => void} */
  say(heading, { text, tone }) {
    setText(this.heading, heading);
    this.screen.say(text, tone);
  }

  destroy() {
    this.life.abort();
  }
}

/**
 * The student's choice in a ballot, and a sentence on what has become of it.
 * @type {(vote: OwnVote, seat: Seat) => {choice: number[] | null, status: string}}
 */
export function ownVote({ number, isOpen, cast }, seat) {
  const said = seat.said("vote");
  if (isOpen && said?.ballot === number && JSON.stringify(said.choice) !== JSON.stringify(cast?.choice))
    return { choice: said.choice, status: onItsWay(seat) };
  if (cast?.outcome !== "counted")
    return { choice: null, status: cast?.outcome === "too late" ? "Your vote came too late to count." : "" };
  return { choice: cast.choice, status: isOpen ? "Counted. You can still change it." : "" };
}

/** @param {Seat} seat */
export const onItsWay = (seat) =>
  seat.isOnline() ? "Sending…" : "It is kept on this phone, and will be sent when the room is back.";
