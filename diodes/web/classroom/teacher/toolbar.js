// What the teacher can do to the room, whatever the activity.

import { button, dropdown, relabel } from "../../board/controls.js";
import { html, setText } from "../../board/dom.js";
import { save } from "../../board/picture/menu.js";
import { number } from "../../rules/words.js";
import { shortAddress } from "./lobby.js";
import { Roll } from "./roll.js";

const SURE = "Close this room for good? Its results are deleted, so download them first.";

export class Toolbar {
  constructor(say) {
    const flip = (name) => say({ type: "set", switch: name, on: !this.switches[name] });
    this.roll = new Roll(say);
    this.invitation = html("span", { class: "join-at" });
    this.code = html("strong");
    this.pause = button("Pause", () => flip("paused"));
    this.hints = button("Hints", () => flip("hints"));
    this.lock = button("Lock", () => flip("locked"));
    this.students = button("Students", () => this.roll.open());
    this.onward = button("Move on", () => flip("choosing"));
    const menu = dropdown("Room", () => [
      menu.item(this.switches.names ? "Use nicknames only" : "Let students type names", "", () =>
        flip("names"),
      ),
      menu.item("Download results", "CSV", () => say({ type: "download" })),
      menu.item("Results for Excel", "xlsx", () => say({ type: "download", format: "xlsx" })),
      menu.item("Close the room", "", () => confirm(SURE) && say({ type: "close" })),
    ]);
    this.element = html(
      "div",
      { class: "toolbar" },
      html("span", { class: "join-chip" }, this.invitation, this.code),
      [this.pause, this.hints, this.lock, this.students, menu.element, this.onward, this.roll.element],
    );
  }

  show(welcome, view) {
    this.element.hidden = !view;
    if (!view) return this.roll.close();
    const { paused, hints, locked, choosing } = view.switches;
    [this.switches, this.roomCode] = [view.switches, welcome.code];
    setText(this.invitation, choosing ? "" : shortAddress(welcome));
    setText(this.code, choosing ? "" : welcome.code);
    relabel(this.pause, paused ? "Resume" : "Pause", { picture: paused ? "play" : "pause" });
    relabel(this.hints, hints ? "Forbid hints" : "Allow hints");
    relabel(this.lock, locked ? "Unlock" : "Lock");
    relabel(this.students, `Students: ${number(view.joined)}`);
    this.pause.hidden = this.onward.hidden = choosing;
  }

  hear(reply) {
    if (reply.type === "rollcall") this.roll.show(reply.students);
    if (reply.type === "results")
      save(new Blob([reply.csv], { type: "text/csv" }), `room-${this.roomCode}.csv`);
    if (reply.type !== "workbook") return;
    const bytes = Uint8Array.from(atob(reply.xlsx), (letter) => letter.charCodeAt(0));
    save(new Blob([bytes]), `room-${this.roomCode}.xlsx`);
  }
}
