// @ts-check
// The student's latest move of each type. It outlasts a reload, and is sent again after any break.

/** @import { Request } from "../line.js" */

import { recall, remember, SHARED } from "../../rules/storage.js";

const SEND_EVERY = 100;

export class Outbox {
  /** @type {Record<string, Request>} */
  moves = recall("room-outbox", SHARED)?.moves ?? {};
  /** @type {Set<string>} */
  unsent = new Set();
  isResting = false;

  /** @param {(move: Request) => void} send */
  constructor(send) {
    this.send = send;
  }

  /** @param {Request} move */
  put(move) {
    this.moves[move.type] = move;
    this.save();
    this.unsent.add(move.type);
    if (!this.isResting) this.flush();
  }

  /** @param {string} type */
  drop(type) {
    delete this.moves[type];
    this.save();
  }

  /** @param {string | undefined} activity */
  keepOnly(activity) {
    for (const move of Object.values(this.moves)) if (move.activity !== activity) this.drop(move.type);
  }

  sendAgain() {
    for (const move of Object.values(this.moves)) this.send(move);
  }

  save() {
    remember("room-outbox", { version: 1, moves: this.moves }, SHARED);
  }

  /** A burst of taps goes as its last position, which keeps under the room's limit on messages. */
  flush() {
    this.isResting = this.unsent.size > 0;
    for (const type of this.unsent) if (type in this.moves) this.send(this.moves[type]);
    this.unsent.clear();
    if (this.isResting) setTimeout(() => this.flush(), SEND_EVERY);
  }
}
