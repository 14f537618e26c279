// @ts-check
// The pieces that the projector and the phones are both made of.

/** @import { PuzzleData } from "../rules/messages.js" */

import { GameNetwork } from "../board/clues/network.js";
import { html, setText, svg } from "../board/dom.js";
import { distance } from "../rules/geometry.js";

/** A network on its panel, which can have a short label beside each arc. */
export class NetworkPane {
  network = new GameNetwork();
  title = html("div", { class: "pane-title" });
  element = html("div", { class: "network-pane" }, this.title, this.network.element);

  /** @param {PuzzleData} puzzle */
  constructor(puzzle) {
    const { network } = this;
    network.show(puzzle);
    this.setBlocked([]);
    this.labels = labelsFor(network);
    network.element.append(svg("g", { class: "overlay" }, this.labels));
  }

  /** @param {number[]} blocked */
  setBlocked(blocked) {
    this.network.setDiodes((/** @type {number} */ arc) => +blocked.includes(arc));
  }

  /** @param {(arc: number) => string} textOf */
  label(textOf) {
    this.labels.forEach((label, arc) => setText(label, textOf(arc)));
  }
}

/**
 * One for each arc, on the side of its wire that is further from all else.
 * @param {GameNetwork} network
 * @returns {SVGElement[]}
 */
function labelsFor(network) {
  /** @type {{centre: number[], size: number}[]} */
  const diodes = network.diodes;
  const [left, top, width, height] = network.view;
  /** @type {number[][]} */
  const taken = [...network.puzzle.points, ...diodes.map(({ centre }) => centre)];
  return diodes.map(({ centre, size }, arc) => {
    const [from, to] = network.ends(arc);
    const across = [to[1] - from[1], from[0] - to[0]].map(
      (value) => (1.4 * size * value) / distance(from, to),
    );
    const [one, other] = [1, -1].map((side) => centre.map((value, axis) => value + side * across[axis]));
    /** @param {number[]} place */
    const room = ([x, y]) => {
      const isInside = x > left && x < left + width && y > top && y < top + height;
      return isInside
        ? Math.min(...taken.filter((it) => it !== centre).map((it) => distance(it, [x, y])))
        : 0;
    };
    const [x, y] = room(one) >= room(other) ? one : other;
    taken.push([x, y]);
    return svg("text", { class: "arc-label", "font-size": size * 0.9, x, y });
  });
}

/** The seconds before a race, over whatever it is put on. */
export class Countdown {
  digit = html("strong");
  element = html("div", { class: "countdown", role: "timer" }, html("span", {}, "Get ready"), this.digit);

  /** @param {number} seconds The room's clock. */
  show(seconds) {
    this.element.hidden = seconds >= 0;
    refill(this.digit, Math.ceil(-seconds), (left) => [html("span", {}, `${left}`)]);
  }
}

/**
 * Makes an element's children again only when what they show has changed.
 * @type {<T>(element: HTMLElement, content: T, make: (content: T) => (Node | string)[]) => void}
 */
export function refill(element, content, make) {
  const key = JSON.stringify(content);
  if (element.dataset.content !== key) element.replaceChildren(...make(content));
  element.dataset.content = key;
}
