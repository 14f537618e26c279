// @ts-check
// The network, the clues and the table as one picture, with what the player has chosen to look at.

/** @import { PuzzleData } from "../../rules/messages.js" */
/** @import { Clue } from "../../rules/play/clues.js" */
/** @import { Position } from "../../rules/play/game.js" */

import { Circuit } from "../../rules/circuit.js";
import { explain, sameSpot } from "../../rules/explain.js";
import { isLarge } from "../../rules/geometry.js";
import { clueInWords, cluesOf, isFalse, nodeInWords } from "../../rules/play/clues.js";
import { triedIn } from "../../rules/play/game.js";
import { forPointer, html, setText } from "../dom.js";
import { SizedNetwork, SizedTable } from "../sized.js";
import { Current } from "./current.js";
import { ClueList } from "./list.js";
import { GameNetwork } from "./network.js";

/** @typedef {{cell?: number[], node?: number, inward?: boolean, arc?: number}} Spot */
/** @typedef {Spot & {text?: string, tone?: string | null, route?: number[], ringed?: number[], tags?: Clue[]}} Light With all else in rules/explain.js. */

/**
 * @typedef {object} Scene
 * @property {PuzzleData} puzzle
 * @property {Position} position
 * @property {Light | null} [advice] It is lit while the player has chosen nothing.
 * @property {boolean} [helping] Without it, nothing shows how a clue stands.
 * @property {boolean} [won] Current then flows through the whole network.
 */

export class Field {
  /** @type {Spot | null} What was tapped. It stays chosen while moves are made. */
  chosen = null;
  /** @type {Spot | null} What a mouse or the keyboard is on. */
  pointed = null;
  /** @type {Clue[]} */
  clues = [];
  scene = /** @type {Scene} */ (/** @type {unknown} */ (null));
  schematic = new GameNetwork();
  /** @type {any} */
  network = new SizedNetwork({ editable: true }, /** @type {any} */ (this.schematic));
  /** @type {any} */
  table = new SizedTable();
  list = new ClueList();
  current = new Current(() => this.relight());
  caption = html("p", { class: "caption" });
  networkPane = html("div", { class: "network-pane" }, this.network.element, this.caption);
  tablePane = html("div", { class: "table-pane" }, this.table.element);

  /** @param {(spot: Spot | null, event?: MouseEvent) => void} onPick It may pass the spot on to `choose`. */
  constructor(onPick) {
    for (const view of [this.network, this.table, this.list]) {
      view.onPoint = (/** @type {Spot | null} */ spot) => this.point(spot);
      view.onPick = (/** @type {Spot | null} */ spot, /** @type {MouseEvent} */ event) => {
        // A finger moves the focus, but leaves no pointer behind.
        if (event?.detail) this.pointed = null;
        onPick(spot, event);
      };
    }
  }

  /** @param {Spot | null} spot */
  point(spot) {
    if (!this.scene || sameSpot(spot, this.pointed)) return;
    this.pointed = spot;
    this.relight();
  }

  /**
   * Choosing a node again turns from what it reaches to what reaches it. Once more lets it go.
   * @param {Spot | null} spot
   */
  choose(spot) {
    const { chosen } = this;
    if (spot?.node !== undefined && spot.node === chosen?.node)
      this.chosen = chosen.inward ? null : { ...spot, inward: true };
    else this.chosen = sameSpot(spot, chosen) ? null : spot;
  }

  letGo() {
    this.chosen = this.pointed = null;
  }

  /** @param {Scene} scene */
  show(scene) {
    const { puzzle, position, helping = true, won = false } = scene;
    const [{ network, table }, isSmall] = [this, !isLarge(puzzle)];
    const hasMoved =
      puzzle !== this.scene?.puzzle || `${position.blocked}` !== `${this.scene.position.blocked}`;
    if (hasMoved) this.circuit = new Circuit(puzzle, position.blocked);
    this.scene = scene;
    const state = won ? "settled" : helping ? null : "unknown";
    this.clues = cluesOf(puzzle, position).map((clue) => ({
      ...clue,
      state: (clue.pencil && won ? null : state) ?? clue.state,
    }));
    network.show(puzzle);
    network.setDiodes((/** @type {number} */ arc) => +Boolean(this.circuit?.blocked.has(arc)));
    network.markArcs("open", won ? [] : position.opened);
    network.markArcs("tried", triedIn(position));
    if (isSmall) this.schematic.showAlarms(this.clues);
    this.list.show(puzzle, isSmall ? this.clues : []);
    table.show(puzzle);
    for (const name of ["settled", "broken"]) {
      table.mark(
        name,
        this.clues.filter((clue) => clue.state === name && !clue.pencil).map(({ cell }) => cell),
        name,
      );
    }
    for (const current of [false, true]) {
      const notes = position.notes?.filter((note) => note.current === current) ?? [];
      table.mark(
        `implied-${+current}`,
        notes.map(({ cell }) => cell),
      );
    }
    this.current.flowThrough(won ? this.circuit : null);
    this.relight();
  }

  /** About what the player has chosen, or null. */
  get text() {
    return this.chosen && this.explain(this.chosen).text;
  }

  relight() {
    const { chosen, pointed, scene } = this;
    const isElsewhere =
      pointed && pointed.arc === undefined && (pointed.cell || pointed.node !== chosen?.node);
    const spot = isElsewhere ? pointed : chosen;
    /** @type {Light} */
    const light = spot ? this.explain(spot) : (scene.advice ?? this.current.light);
    for (const view of [this.network, this.table, this.list])
      view.light({ ...light, arc: scene.won ? undefined : pointed?.arc });
    setText(this.caption, isElsewhere && !sameSpot(pointed, chosen) ? light.text : "");
  }

  /** @type {(spot: Spot) => Light} */
  explain({ cell, node = 0, inward = false }) {
    const { puzzle, position, helping = true, won } = this.scene;
    if (cell) {
      const clue = this.clues.find((each) => `${each.cell}` === `${cell}`);
      const light = explain(puzzle, helping || won ? this.circuit : null, { cell });
      if (!clue) return light;
      const tone = isFalse(clue) ? "broken" : null;
      return { ...light, tone, text: `${clueInWords(puzzle, clue)}. ${helping || won ? light.text : ""}` };
    }
    // What reaches a node is what it would reach if every diode were turned round.
    const circuit = inward
      ? new Circuit(
          puzzle,
          position.blocked.map((arc) => arc ^ 1),
        )
      : this.circuit;
    const { route, nodes } = explain(puzzle, circuit, { node });
    const tags = this.clues.filter((clue) => clue.cell.includes(node));
    const turn = inward ? "" : forPointer(" Click it again for what reaches it.");
    const flow = { route: route.map((/** @type {number} */ arc) => arc ^ +inward), nodes };
    return { node, inward, tags, ...flow, text: nodeInWords(puzzle, this.clues, node, inward) + turn };
  }
}
