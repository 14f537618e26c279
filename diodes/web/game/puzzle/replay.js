// The race again: both boards side by side, replayed together.

import { html, setText } from "../../board/dom.js";
import { SizedNetwork } from "../../board/sized.js";
import { Transport } from "../../board/transport.js";
import { clock } from "../../rules/play/rival.js";

const FRAMES = 120;

class Side {
  constructor() {
    this.network = new SizedNetwork({ zoom: 1.2 });
    this.network.small.element.inert = true;
    this.title = html("div", { class: "pane-title" });
    const pane = html("div", { class: "network-pane" }, this.network.element);
    this.element = html("div", { class: "side" }, this.title, pane);
  }

  show(title, { blocked, opened = [] }) {
    const diodes = new Set(blocked);
    this.network.setDiodes((arc) => +diodes.has(arc));
    this.network.markArcs("open", opened);
    setText(this.title, title);
  }
}

export class Replay {
  constructor() {
    [this.mine, this.theirs] = [new Side(), new Side()];
    this.transport = new Transport(() => this.showMoment());
    this.transport.jump.hidden = true;
    const parts = [this.mine.element, this.theirs.element, this.transport.element];
    this.element = html("div", { class: "replay" }, parts);
  }

  load({ game, rival }) {
    Object.assign(this, { game, rival });
    for (const side of [this.mine, this.theirs]) side.network.show(game.puzzle);
    this.transport.load(FRAMES);
    this.transport.seek(FRAMES);
  }

  showMoment() {
    const { game, rival } = this;
    const myLast = game.log.at(-1)?.at ?? 0;
    const seconds = Math.max(myLast, rival.endsAt) * (this.transport.position / FRAMES);
    this.mine.show(`You, at ${clock(Math.min(seconds, myLast))}`, game.positionAt(seconds));
    const state = rival.stateAt(seconds) === "stuck" ? "stuck at" : "at";
    const title = `The solver, ${state} ${clock(Math.min(seconds, rival.endsAt))}`;
    this.theirs.show(title, { blocked: rival.guessAt(seconds) });
  }
}
