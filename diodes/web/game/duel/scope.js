// @ts-check
// The solver at work. Until both have called, it shows only what gives no wire away.

/** @import { Thought } from "../../rules/duel/solver.js" */

import { html, path, setText, svg, wantsStillness } from "../../board/dom.js";
import { THRESHOLD } from "../../rules/iteration.js";
import { number } from "../../rules/words.js";

const [WIDTH, HEIGHT] = [300, 60];
const PLAY_MS = 1600;
// x^B may overshoot 0 and 1, since it is a mean of reflections.
const [LOWEST, HIGHEST] = [-0.35, 1.35];

export class Scope {
  label = html("small");
  picture = svg("svg", {
    viewBox: `0 0 ${WIDTH} ${HEIGHT}`,
    preserveAspectRatio: "none",
    "aria-hidden": true,
  });
  axis = html("div", { class: "ends", "aria-hidden": true });
  element = html(
    "div",
    { class: "scope" },
    this.label,
    html("div", { class: "trace" }, this.picture, this.axis),
  );
  request = 0;
  /** @type {unknown[]} */
  shown = [];

  /**
   * With a `wire`, it shows x^B for that wire's two directions, which have these `names`.
   * @type {(thought: Thought | null, wire: number | null, names: string[]) => void}
   */
  show(thought, wire, names) {
    if (this.shown[0] === thought && this.shown[1] === wire) return;
    this.shown = [thought, wire];
    this.stop();
    this.axis.replaceChildren(
      ...(wire === null ? ["error"] : ["diode", "open"]).map((word) => html("small", {}, word)),
    );
    this.element.dataset.showing = wire === null ? "copies" : "wire";
    if (!thought) {
      setText(this.label, "Thinking…");
      return this.picture.replaceChildren();
    }
    if (wire !== null)
      this.label.replaceChildren("Its votes on ", html("b", {}, names[0]), " and ", html("b", {}, names[1]));
    const started = performance.now();
    const play = () => {
      const share = wantsStillness() ? 1 : Math.min(1, (performance.now() - started) / PLAY_MS);
      const count = Math.max(1, Math.round(share * thought.frames.length));
      this.picture.replaceChildren(
        ...(wire === null ? this.copies(thought, count) : votes(thought, count, wire)),
      );
      if (share < 1) this.request = requestAnimationFrame(play);
    };
    play();
  }

  stop() {
    cancelAnimationFrame(this.request);
  }

  /**
   * A bar for how far each copy is from the rest, and the error on a scale of logarithms.
   * @type {(thought: Thought, count: number) => SVGElement[]}
   */
  copies({ frames, solved }, count) {
    const { gaps } = frames[count - 1];
    const ending = count < frames.length ? "" : solved ? ": copies agree" : ": copies differ";
    setText(this.label, `Iteration ${number(count)}${ending}`);
    const step = (WIDTH * 0.46) / gaps.length;
    const bars = gaps.map((gap, i) =>
      path([
        [step * (i + 0.5), HEIGHT],
        [step * (i + 0.5), HEIGHT - 2 - Math.min(1, gap) * HEIGHT * 1.3],
      ]),
    );
    const errors = frames
      .slice(0, count)
      .map(({ error }) => Math.min(1, Math.max(0, Math.log(error) / Math.log(THRESHOLD))));
    return [
      svg("path", { class: "bars", d: bars.join("") }),
      line("error", errors, frames.length, WIDTH * 0.52),
    ];
  }
}

/** @type {(thought: Thought, count: number, wire: number) => SVGElement[]} */
function votes({ frames }, count, wire) {
  const depth = (/** @type {number} */ value) =>
    Math.min(1, Math.max(0, (HIGHEST - value) / (HIGHEST - LOWEST)));
  const lines = [0, 1].map((way) =>
    line(
      `way-${way}`,
      frames.slice(0, count).map(({ xb }) => depth(xb[2 * wire + way])),
      frames.length,
      0,
    ),
  );
  return [svg("path", { class: "half-way", d: `M0,${HEIGHT / 2}H${WIDTH}` }), ...lines];
}

/**
 * `depths` are from 0 at the top to 1. A single one is drawn as a level line.
 * @type {(kind: string, depths: number[], length: number, left: number) => SVGElement}
 */
function line(kind, depths, length, left) {
  const points = (length > 1 ? depths : [depths[0], depths[0]]).map((depth, i) => [
    left + ((WIDTH - left) * i) / Math.max(1, length - 1),
    2 + depth * (HEIGHT - 4),
  ]);
  return svg("path", { class: kind, d: path(points) });
}
