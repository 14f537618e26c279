// The paper's Figure 2, live: a heat map of x^B above the error, with one playhead through both.
// The horizontal axis counts frames, so that the ending of a long run has room to be seen.

import { html, markOnly, path, setText, svg } from "../board/dom.js";
import { channelsOf, themeColours } from "../board/sketch/canvas.js";
import { arcsOf } from "../rules/circuit.js";
import { abbreviated, isLarge } from "../rules/geometry.js";
import { arcName, number } from "../rules/words.js";

const BUSIEST = 40;
const percent = (share) => `${100 * share}%`;

export class Timeline {
  onPoint = () => {};
  onPick = () => {};
  onSeek = () => {};

  constructor() {
    this.labels = html("div", { class: "arc-labels" });
    this.canvas = html("canvas", {
      role: "img",
      "aria-label": "Heat map of the concur estimate: one row per arc, blue where it has a diode",
    });
    this.band = html("div", { class: "row-band", hidden: "" });
    const map = this.track(this.canvas, this.band);
    this.heat = html(
      "div",
      {
        class: "heat",
        onpointermove: (event) => this.pointAt(event),
        onpointerleave: () => this.onPoint(null),
      },
      this.labels,
      map,
    );
    this.scroller = html(
      "div",
      { class: "heat-scroller", tabindex: 0, role: "group", "aria-label": "Heat map" },
      this.heat,
    );
    this.curve = svg("svg", {
      viewBox: "0 0 1000 100",
      preserveAspectRatio: "none",
      role: "img",
      "aria-label": "Error, on a log axis",
    });
    this.decades = html("div", { class: "decades" });
    this.threshold = html("div", { class: "threshold" });
    this.axis = html("div", { class: "axis" });
    this.tint = html(
      "span",
      { class: "scale", hidden: "" },
      html("span", { class: "ramp tint" }),
      "copy dissents",
    );
    this.subject = html("span");
    const scale = html("span", { class: "scale" }, "open", html("span", { class: "ramp" }), "diode");
    this.element = html(
      "div",
      { class: "timeline" },
      html(
        "div",
        { class: "chart-title" },
        html("span", {}, "x", html("sup", {}, "B"), this.subject),
        this.tint,
        scale,
      ),
      this.scroller,
      html("div", { class: "chart-title" }, "Error"),
      html("div", { class: "error" }, this.decades, this.track(this.curve, this.threshold)),
      this.axis,
    );
    new ResizeObserver(() => this.fitLabels()).observe(this.scroller);
  }

  fitLabels() {
    const type = Number.parseFloat(getComputedStyle(this.element).fontSize);
    this.element.classList.toggle("crowded", this.rows?.length * type * 0.85 > this.scroller.clientHeight);
  }

  /** A chart with the playhead over it. Clicking or dragging along it seeks. */
  track(...content) {
    const seek = (event) => {
      const { left, width } = element.getBoundingClientRect();
      if (this.run) this.onSeek(Math.floor(((event.clientX - left) / width) * (this.run.last + 1)));
    };
    const handlers = { onclick: seek, onpointermove: (event) => event.buttons && seek(event) };
    const element = html("div", { class: "track", ...handlers }, content, html("div", { class: "future" }));
    return element;
  }

  show(puzzle, run) {
    this.run = run;
    // Both ends of an arc must show, and leave the heat map its room.
    const brief = { ...puzzle, names: abbreviated(puzzle.names) };
    this.element.classList.toggle(
      "long-labels",
      brief.names.some((name) => name.length > 2),
    );
    const all = arcsOf(puzzle);
    // A large network has thousands of arcs, and most of them hardly move.
    this.arcs = isLarge(puzzle) ? (run?.busiest(BUSIEST) ?? []) : all;
    setText(this.subject, this.arcs.length < all.length ? " of the busiest arcs" : " of each arc");
    this.rows = this.arcs.map((arc) =>
      html("div", { "data-row": arc }, html("span", {}, arcName(brief, arc))),
    );
    this.labels.replaceChildren(...this.rows);
    const settled = new Set(run?.settled);
    this.rows.forEach((row, i) => row.classList.toggle("settled", settled.has(this.arcs[i])));
    this.element.style.setProperty("--arcs", this.rows.length);
    this.fitLabels();
    this.element.classList.toggle("waiting", !run);
    this.painted = null;
    if (!run) return;
    this.drawError();
    this.drawAxis();
  }

  /** In the diodes' own colour. With a copy, the moments at which it dissents are tinted. */
  paint(copy) {
    const { run } = this;
    const colours = themeColours();
    if (this.painted?.copy === copy && this.painted.paper === colours.paper) return;
    this.painted = { copy, paper: colours.paper };
    const [open, blocked, dissent] = [colours.paper, colours.diode, colours.copy].map(channelsOf);
    this.tint.hidden = !copy;
    const image = new ImageData(run.last + 1, this.arcs.length);
    let at = 0;
    for (const arc of this.arcs) {
      for (let frame = 0; frame <= run.last; frame++, at += 4) {
        const share = Math.max(0, Math.min(1, run.concur(frame, arc)));
        const dissents = copy?.dissents(frame, arc);
        for (let i = 0; i < 3; i++)
          image.data[at + i] = dissents ? dissent[i] : open[i] + share * (blocked[i] - open[i]);
        image.data[at + 3] = 255;
      }
    }
    Object.assign(this.canvas, { width: image.width, height: image.height });
    this.canvas.getContext("2d").putImageData(image, 0, 0);
  }

  drawError() {
    const { error, threshold, last } = this.run;
    const [top, bottom] = [0, -3.6];
    const depth = (value) => Math.max(0, Math.min(1, (top - Math.log10(value)) / (top - bottom)));
    const points = error.map((value, frame) => [((frame + 0.5) / (last + 1)) * 1000, 100 * depth(value)]);
    const level = [0, 1000].map((x) => [x, points[0][1]]);
    this.curve.replaceChildren(svg("path", { d: path(last ? points : level) }));
    this.decades.replaceChildren(
      ...[1, 0.1, 0.01, 0.001].map((value) =>
        html("span", { style: `top:${percent(depth(value))}` }, `${value}`),
      ),
    );
    this.threshold.hidden = threshold === null;
    this.threshold.style.top = percent(depth(threshold));
    this.threshold.replaceChildren(html("span", {}, "threshold"));
  }

  drawAxis() {
    const { iterations, last, stride, unthinnedFrom } = this.run;
    const end = iterations[last];
    const tick = (iteration) => {
      const frame = iterations.findIndex((each) => each >= iteration);
      return html("span", { style: `left:${percent(frame / (last || 1))}` }, number(iteration));
    };
    const rounded = (share) => Math.round(+iterations[Math.round(share * last)].toPrecision(2));
    const labelled = [
      ...new Set([iterations[0], ...[1 / 3, 2 / 3].map(rounded).filter((each) => each < end), end]),
    ];
    const thinning = stride > 1 ? ` (1 in ${number(stride)} up to the dashed line)` : "";
    this.axis.replaceChildren(
      html("div", { class: "ticks" }, labelled.map(tick)),
      html("div", {}, `Iteration${thinning}`),
    );
    this.element.style.setProperty("--seam", stride > 1 ? percent(unthinnedFrom / (last + 1)) : "-10%");
  }

  setPosition(position) {
    this.element.style.setProperty("--playhead", percent((position + 1) / (this.run.last + 1)));
  }

  light({ arc }) {
    if (arc === this.litArc || !this.rows) return;
    this.litArc = arc;
    const row = this.arcs.indexOf(arc);
    markOnly(this.rows, "pointed", [row]);
    this.band.hidden = row < 0;
    if (row < 0) return;
    this.band.style.top = percent(row / this.rows.length);
    const { scrollTop, clientHeight } = this.scroller;
    const offset = this.rows[row].offsetTop;
    if (offset < scrollTop - 8 || offset > scrollTop + clientHeight)
      this.scroller.scrollTop = offset - clientHeight / 2;
  }

  pointAt(event) {
    const { top, height } = this.heat.getBoundingClientRect();
    const arc = this.arcs[Math.floor(((event.clientY - top) / height) * this.rows.length)];
    this.onPoint(arc === undefined ? null : { arc });
  }
}
