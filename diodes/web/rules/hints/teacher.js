// Reasons in a teacher's words, as in diodes/game/teacher.py.
//
// A step is a `text` with table `cells` and `nodes` to light up. Current flows along `route`, and by
// unknown ways across the cells in `links`. It is stopped by `diodes` and must keep out of `barred`
// nodes. `arcs` are the ones in question. Arcs are the board's numbers.

import { measured } from "../circuit.js";
import { cellName, nodeName } from "../words.js";
import { Gap, Leak } from "./clashes.js";
import { samePair } from "./links.js";
import { numberOf } from "./position.js";
import { say } from "./sentences.js";

const NOTHING_LIT = { cells: [], nodes: [], route: [], diodes: [], arcs: [], links: [], barred: [] };

export const step = (text, lit = {}) => ({ text, ...NOTHING_LIT, ...lit });
export const after = (words, { text, ...lit }) => step(`${words} ${text}`, lit);

export class Teacher {
  constructor(puzzle) {
    this.puzzle = puzzle;
  }

  /** Where to look, and why. */
  rule(deduction) {
    return [this.#look(deduction.reason), ...this.#because(deduction)];
  }

  finding(finding) {
    return finding.refutation ? this.whatIf(finding.refutation) : this.rule(finding);
  }

  whatIf(refutation) {
    const words = this.#words(refutation.assumed);
    const followed = this.#followed(refutation, say("suppose", words), say("cannot_be", words));
    return [this.about(refutation.assumed, say("what_if", words)), ...followed];
  }

  mistake(refutation) {
    const look = after(say("wrong"), this.#look(refutation.consequences[0]?.reason ?? refutation.clash));
    const start = say("you_have", { mark: this.marked(refutation.assumed) });
    return [look, ...this.#followed(refutation, start, say("so_wrong"))];
  }

  move(mark) {
    return this.about(mark, say(mark.blocked ? "block" : "mark_open", this.#words(mark)));
  }

  clearing(mark) {
    return this.about(mark, say(mark.blocked ? "clear_diode" : "clear_open", this.#words(mark)));
  }

  lookNear(mark) {
    return step(say("look_at_wire", this.#words(mark)), { nodes: mark.arc });
  }

  choosing(leak) {
    return step(say("choose", this.#escape(leak)), { cells: [leak.cell], route: this.#numbers(leak.steps) });
  }

  conflict(cells) {
    const name = (cell) =>
      say("measurement", { value: +measured(this.puzzle, cell), span: this.#span(cell) });
    return step(say("conflict", { cells: few(cells.map(name), 8) }), { cells });
  }

  about(mark, text) {
    return step(text, { arcs: this.#numbers([mark.arc]) });
  }

  marked(mark) {
    return say("marked", this.#words(mark));
  }

  /** Each consequence in turn, and then the clash. */
  #followed({ assumed, consequences, clash }, start, ending) {
    const steps = consequences.flatMap((deduction) => this.#because(deduction));
    steps.push(...this.#detours(clash), this.#broken(clash, assumed, ending));
    const still = say("still_with", { mark: this.marked(assumed) });
    return steps.map((each, i) => {
      const arcs = once([numberOf(this.puzzle, assumed.arc), ...each.arcs]);
      return after(i ? still : start, { ...each, arcs });
    });
  }

  #look(clash) {
    const span = this.#span(clash.cell);
    const lit = { cells: [clash.cell], nodes: clash.cell };
    if (clash instanceof Gap) return step(say("look_at_one", { span }), lit);
    if (!clash.measured.length) {
      return step(say(clash.steps.length === 1 ? "look_at_neighbours" : "look_at_zero", { span }), lit);
    }
    return step(say("look_at_links", { span, links: this.#spans(clash.measured) }), {
      ...lit,
      cells: clash.cells,
    });
  }

  #because({ mark, reason }) {
    const words = this.#words(mark);
    const sentences = reason instanceof Gap ? this.#obstacles(reason, mark) : this.#links(reason, mark);
    if (reason instanceof Gap) {
      sentences.push(say(sentences.length > 1 ? "every_way_left" : "every_way", words));
    } else {
      const key = reason.arcs.length > 1 ? "would_leak_too" : "would_leak";
      sentences.push(say(key, { ...words, ...this.#escape(reason) }), say("so_blocked", words));
    }
    const drawn = this.#drawn(sentences.join(" "), reason);
    const inQuestion = numberOf(this.puzzle, mark.arc);
    const diodes = drawn.diodes.filter((arc) => arc !== inQuestion);
    return [...this.#detours(reason), { ...drawn, diodes, arcs: [inQuestion] }];
  }

  #broken(clash, assumed, ending) {
    const sentences =
      clash instanceof Gap
        ? [...this.#obstacles(clash, assumed), say("no_way_left")]
        : [...this.#links(clash, assumed), say("then_leaks", this.#escape(clash))];
    return this.#drawn([...sentences, ending].join(" "), clash);
  }

  /** What carries the current, apart from the arc in question. */
  #links(leak, besides) {
    const somehow = leak.measured.length ? [say("somehow", { links: this.#spans(leak.measured) })] : [];
    return [...somehow, ...this.#otherArcs(leak.arcs, besides, "open")];
  }

  #escape({ cell, steps }) {
    const between = steps.slice(1).map(([node]) => nodeName(this.puzzle, node));
    const way = between.length ? say("through", { nodes: few(between, 6) }) : say("along_wire");
    return { span: this.#span(cell), way };
  }

  #obstacles(gap, besides) {
    const start = say("must_get", { span: this.#span(gap.cell) });
    const sentences = [start, ...this.#otherArcs(gap.diodes, besides, "blocked")];
    if (isPlain(gap)) return [...sentences, ...gap.barred.map((barred) => this.#whyBarred(barred))];
    const names = gap.barred.map(({ node }) => nodeName(this.puzzle, node));
    return [...sentences, say("barred_as_seen", { nodes: few(names, 5, "or") })];
  }

  /** A step of its own for each node that a current must avoid, unless a phrase will do. */
  #detours(clash) {
    if (clash instanceof Leak || isPlain(clash)) return [];
    const start = say("must_get", { span: this.#span(clash.cell) });
    return clash.barred.map((barred) =>
      this.#drawn(`${start} ${this.#whyBarred(barred)}`, new Gap(clash.cell, [], [barred])),
    );
  }

  #whyBarred({ node, link, leak: { cell } }) {
    const words = { node: nodeName(this.puzzle, node), span: this.#span(cell) };
    if (samePair(link, cell)) return say("barred_by_table", words);
    const ends = [
      [cell[0], link[0]],
      [link[1], cell[1]],
    ];
    const known = this.#spans(ends.filter(([from, to]) => from !== to));
    return say("barred_by_leak", { ...words, link: this.#span(link), known });
  }

  #drawn(text, clash) {
    const leaks = clash instanceof Leak ? [clash] : clash.barred.map(({ leak }) => leak);
    const lit = {
      cells: once(clash.cells),
      nodes: clash.cell,
      route: this.#numbers(once(leaks.flatMap((leak) => leak.arcs))),
      links: once(leaks.flatMap((leak) => leak.measured)),
    };
    if (clash instanceof Leak) return step(text, lit);
    const barred = clash.barred.map(({ node }) => node);
    return step(text, { ...lit, diodes: this.#numbers(clash.diodes), barred });
  }

  /** A sentence on the arcs besides the one in question, if there are any. */
  #otherArcs(arcs, besides, state) {
    const names = arcs.filter((arc) => !samePair(arc, besides.arc)).map((arc) => cellName(this.puzzle, arc));
    if (!names.length) return [];
    return [say(names.length > 1 ? "arcs_are" : "arc_is", { arcs: few(names), state: say(state) })];
  }

  #words({ arc, blocked }) {
    const [tail, head] = arc.map((node) => nodeName(this.puzzle, node));
    return { arc: cellName(this.puzzle, arc), tail, head, state: say(blocked ? "blocked" : "open") };
  }

  #span(cell) {
    const [source, target] = cell.map((node) => nodeName(this.puzzle, node));
    return say("span", { source, target });
  }

  #spans(cells) {
    return few(cells.map((cell) => this.#span(cell)));
  }

  #numbers(arcs) {
    return arcs.map((arc) => numberOf(this.puzzle, arc));
  }
}

/** Whether a 0 in the table itself bars each of its few barred nodes. */
const isPlain = ({ barred }) =>
  barred.length <= 2 && barred.every(({ link, leak }) => samePair(link, leak.cell));

const once = (items) => [...new Map(items.map((item) => [`${item}`, item])).values()];

/** The board shows them all, and the caption only as many as it has room for. */
function few(items, most = 5, conjunction = "and") {
  const more = say("more", { count: items.length - most + 1 });
  const words = items.length > most ? [...items.slice(0, most - 1), more] : items;
  return words.length > 1 ? `${words.slice(0, -1).join(", ")} ${conjunction} ${words.at(-1)}` : words[0];
}
