// @ts-check
// What the teacher can do to the room, whatever the activity.

/** @import { Reply, Request } from "../line.js" */
/** @import { Invitation, Switches, TeacherView, Welcome } from "../views.js" */

import { button, dropdown, relabel } from "../../board/controls.js";
import { html, setText } from "../../board/dom.js";
import { save } from "../../board/picture/menu.js";
import { number } from "../../rules/words.js";
import { shortAddress } from "./door.js";
import { Roll } from "./roll.js";

const SURE = "Close this room for good? Its results are deleted, so download them first.";

export class Toolbar {
  /** @type {Switches | null} */
  switches = null;
  roomCode = "";
  address = html("span", { class: "join-at" });
  code = html("strong");
  pause = button("Pause", () => this.flip("paused"));
  hints = button("Hints", () => this.flip("hints"));
  lock = button("Lock", () => this.flip("locked"));
  students = button("Students", () => this.roll.open());
  onward = button("Move on", () => this.flip("choosing"));
  // hosts/presenter.js answers it, since only the click itself may ask for the full screen.
  present = button("Present", () => {}, { kind: "present" });

  /** @param {(request: Request) => void} say */
  constructor(say) {
    this.say = say;
    this.roll = new Roll(say);
    /** @type {ReturnType<typeof dropdown>} */
    const menu = dropdown("Room", () => [
      menu.item(this.switches?.names ? "Use nicknames only" : "Let students type names", "", () =>
        this.flip("names"),
      ),
      menu.item("Download results", "CSV", () => say({ type: "download" })),
      menu.item("Results for Excel", "xlsx", () => say({ type: "download", format: "xlsx" })),
      menu.item("Close the room", "", () => confirm(SURE) && say({ type: "close" })),
    ]);
    const controls = [this.pause, this.hints, this.lock, this.students, menu.element, this.onward];
    this.controls = html("div", { class: "row" }, controls);
    const chip = html("span", { class: "join-chip" }, this.address, this.code);
    const parts = [html("h1", {}, "Class"), chip, this.controls, this.present, this.roll.element];
    this.element = html("div", { class: "toolbar" }, parts);
  }

  /** @param {keyof Switches} name */
  flip(name) {
    this.say({ type: "set", switch: name, on: !this.switches?.[name] });
  }

  /** @type {(welcome: Welcome | null, invitation: Invitation | null, view: TeacherView | null) => void} */
  show(welcome, invitation, view) {
    relabel(this.present, document.documentElement.hasAttribute("data-presenting") ? "Exit" : "Present");
    [this.switches, this.roomCode] = [view?.switches ?? null, welcome?.code ?? ""];
    const isPlaying = Boolean(view && !view.switches.choosing);
    this.controls.hidden = !view;
    this.element.classList.toggle("playing", isPlaying);
    setText(this.address, isPlaying && invitation ? shortAddress(invitation) : "");
    setText(this.code, isPlaying ? this.roomCode : "");
    if (!view) return this.roll.close();
    const { paused, hints, locked } = view.switches;
    relabel(this.pause, paused ? "Resume" : "Pause");
    this.pause.classList.toggle("primary", paused);
    relabel(this.hints, hints ? "Forbid hints" : "Allow hints");
    relabel(this.lock, locked ? "Unlock" : "Lock");
    relabel(this.students, `Students: ${number(view.joined)}`);
    this.pause.hidden = this.onward.hidden = !isPlaying;
  }

  /** @param {Reply} reply */
  hear(reply) {
    if (reply.type === "rollcall") this.roll.show(reply.students);
    if (reply.type === "results")
      save(new Blob([reply.csv], { type: "text/csv" }), `room-${this.roomCode}.csv`);
    if (reply.type !== "workbook") return;
    const bytes = Uint8Array.from(atob(reply.xlsx), (letter) => letter.charCodeAt(0));
    save(new Blob([bytes]), `room-${this.roomCode}.xlsx`);
  }
}
