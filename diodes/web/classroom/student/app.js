// @ts-check
// A student's page: getting in, staying in, and whichever activity the room is on.

/** @import { Reply } from "../line.js" */
/** @import { Refusal, StudentView } from "../views.js" */
/** @import { Seat } from "./desk.js" */
/**
 * An activity's screen. `show` has news from the room, and `draw` only shows the same again.
 * @typedef {object} ActivityView
 * @property {HTMLElement} element
 * @property {HTMLElement} [tool] It goes in the top bar.
 * @property {(view: StudentView) => void} show
 * @property {() => void} draw
 * @property {() => void} destroy
 */

import { button } from "../../board/controls.js";
import { html, setText } from "../../board/dom.js";
import { isolated } from "../../rules/words.js";
import { Line } from "../line.js";
import { CopyView } from "./copy.js";
import { DuelView } from "./duel.js";
import { codeForm, poster, seatDialog } from "./forms.js";
import { HuntBallot } from "./hunt.js";
import { codeInAddress, lastCode, ownKey, setCode } from "./identity.js";
import { Outbox } from "./outbox.js";
import { RaceView } from "./race.js";

/** @type {Record<string, new (view: StudentView, seat: Seat) => ActivityView>} */
const VIEWS = { race: RaceView, duel: DuelView, copies: CopyView, hunt: HuntBallot };
const OFFLINE = "Reconnecting… Your moves are kept.";
const NOTICE_MS = 7000;

export default class StudentApp {
  code = "";
  /** @type {Line | null} */
  line = null;
  /** @type {StudentView | null} */
  view = null;
  /** @type {ActivityView | null} */
  activity = null;
  /** Whether the room has answered since the line last broke. */
  isBack = false;
  /** The activity that the room knows to be on this screen. */
  acknowledged = "";
  noticeTimer = 0;
  outbox = new Outbox((move) => this.line?.say(move));
  name = html("button", { type: "button", class: "student-name", onclick: () => this.openSeat() });
  status = html("p", { class: "student-status", role: "status" });
  tools = html("span", { class: "row" });
  bar = html("div", { class: "board student-bar" }, this.name, this.tools, this.status);
  body = html("div", { class: "student-body" });
  element = html("div", { class: "student" }, this.bar, this.body);

  constructor() {
    addEventListener("visibilitychange", () => this.acknowledge());
    const code = codeInAddress() ?? lastCode();
    if (code) this.join(code);
    else this.askCode();
  }

  askCode(code = "", fault = "") {
    this.line?.close();
    this.leave();
    this.place(codeForm(code, fault, (/** @type {string} */ typed) => this.join(typed)));
  }

  /** @param {string} code */
  join(code) {
    [this.code, this.bar.hidden] = [code, true];
    this.place(poster("Joining…", `Room ${code}`));
    this.line = new Line({
      hello: () => ({ type: "join", code, key: ownKey() }),
      onMessage: (reply) => this.hear(reply),
      onDown: () => this.goOffline(this.line?.fault),
    });
  }

  /** @param {Reply} reply */
  hear(reply) {
    if (reply.type === "studentview") this.show(reply);
    else if (reply.type === "refusal") this.refused(reply);
    else if (reply.type === "notice") {
      this.outbox.drop(reply.about);
      this.activity?.draw();
      this.tell(reply.text);
    }
  }

  /** @param {string} text */
  tell(text) {
    setText(this.status, text);
    clearTimeout(this.noticeTimer);
    if (this.isBack) this.noticeTimer = setTimeout(() => setText(this.status, ""), NOTICE_MS);
  }

  goOffline(cause = "") {
    [this.isBack, this.acknowledged] = [false, ""];
    this.activity?.draw();
    if (this.view) return this.tell(cause || OFFLINE);
    const advice = cause || "Check that you are on the same network as the teacher.";
    if (this.body.querySelector("[role=status]")?.textContent !== advice)
      this.place(poster("Looking for the room…", advice, this.otherRoom()));
  }

  /** @param {Refusal} refusal */
  refused({ cause, text }) {
    if (cause === "busy" && this.view) return this.goOffline(text);
    if (cause === "code" || cause === "closed" || cause === "damaged") {
      // A room that was only remembered is no mistake of the student's.
      const wasRemembered = !this.view && !codeInAddress() && this.code === lastCode();
      setCode(null);
      if (cause === "code") return wasRemembered ? this.askCode() : this.askCode(this.code, text);
      return this.askCode("", text);
    }
    this.leave();
    const isFinal = cause === "replaced" || cause === "rule";
    const again = button("Play here", () => location.reload(), { kind: "primary" });
    this.place(poster(text, isFinal ? "" : "This page keeps trying.", isFinal ? again : this.otherRoom()));
  }

  otherRoom() {
    return button("Join another room", () => this.askCode());
  }

  /** @param {StudentView} view */
  show(view) {
    const [before, { name, removed, switches, activity }] = [this.view, view];
    const wasHeld = (before?.removed && !removed) || (before?.switches.paused && !switches.paused);
    if (!before) setCode(this.code);
    if (!this.isBack) setText(this.status, "");
    if (!this.isBack || wasHeld) this.outbox.sendAgain();
    if (activity?.id !== before?.activity?.id) this.leave();
    if (!removed) this.outbox.keepOnly(activity?.id);
    [this.view, this.isBack, this.bar.hidden] = [view, true, false];
    setText(this.name, isolated(name));
    this.acknowledge();
    if (activity) this.showActivity(view);
    else if (removed) this.place(poster("Your teacher has taken you out of the room.", "Your work is kept."));
    else this.wait(view);
  }

  /** @param {StudentView} view */
  wait({ name, switches }) {
    const rename = switches.names ? [button("Change name", () => this.openSeat())] : [];
    const text = `You are in. Your teacher will start in a moment. This is room ${this.code}.`;
    this.place(poster(`You are ${isolated(name)}`, text, ...rename, this.otherRoom()));
  }

  /** A phone in a pocket takes no part in an activity, though its socket may stay open. */
  acknowledge() {
    const id = this.view?.activity?.id;
    if (!id || id === this.acknowledged || document.hidden) return;
    if (this.line?.say({ type: "here", activity: id })) this.acknowledged = id;
  }

  /** @param {StudentView} view */
  showActivity(view) {
    const { id, kind } = view.activity;
    if (!this.activity) {
      this.activity = new VIEWS[kind](view, {
        say: (move) => this.outbox.put({ ...move, activity: id }),
        said: (type) => this.outbox.moves[type],
        isOnline: () => this.isBack,
      });
      this.tools.replaceChildren(this.activity.tool ?? "");
      this.place(this.activity.element);
    }
    this.activity.show(view);
  }

  leave() {
    this.activity?.destroy();
    [this.view, this.activity, this.acknowledged, this.bar.hidden] = [null, null, "", true];
    this.isBack = false;
    this.tools.replaceChildren();
  }

  openSeat() {
    if (!this.view) return;
    /** @param {string} name */
    const rename = (name) => this.line?.say({ type: "rename", name });
    const onName = this.view.switches.names && !this.view.removed ? rename : null;
    const dialog = seatDialog(isolated(this.view.name), this.code, { onName, onLeave: () => this.askCode() });
    this.bar.append(dialog);
    dialog.showModal();
  }

  /** @param {HTMLElement} element */
  place(element) {
    this.body.replaceChildren(element);
  }
}
