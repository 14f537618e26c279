// A student's page: getting in, staying in, and whichever activity the room is on.

import { button } from "../../board/controls.js";
import { html, setText } from "../../board/dom.js";
import { isolated } from "../../rules/words.js";
import { Line } from "../line.js";
import { CopyView } from "./copy.js";
import { codeForm, nameForm, poster } from "./forms.js";
import { HuntBallot } from "./hunt.js";
import { currentCode, ownKey, setCode } from "./identity.js";
import { RaceView } from "./race.js";

const VIEWS = { race: RaceView, copies: CopyView, hunt: HuntBallot };
const SEND_EVERY = 100;
const OFFLINE = "Reconnecting… Your moves are kept.";

export default class StudentApp {
  /** The latest message of each type, which is sent again after any break in the line. */
  said = new Map();
  unsent = new Set();

  constructor() {
    this.name = html("strong", { class: "student-name" });
    this.status = html("span", { class: "student-status", role: "status" });
    this.rename = button("Change name", () => this.askName());
    this.tools = html("span", { class: "row" });
    this.bar = html("div", { class: "board student-bar" }, this.name, this.status, this.tools, this.rename);
    this.body = html("div");
    this.element = html("div", {}, this.bar, this.body);
    const code = currentCode();
    if (code) this.join(code);
    else this.askCode();
  }

  askCode(code = "", fault = "") {
    this.line?.close();
    this.bar.hidden = true;
    this.place(codeForm(code, fault, (typed) => this.join(typed)));
  }

  join(code) {
    this.code = code;
    this.place(poster("Joining…", `Room ${code}`));
    this.line = new Line({
      hello: () => ({ type: "join", code, key: ownKey() }),
      onMessage: (message) => this.hear(message),
      onDown: () => this.goOffline(),
    });
  }

  hear(message) {
    if (message.type === "studentview") this.show(message);
    else if (message.type === "notice") setText(this.status, message.text);
    else if (message.type === "refusal") this.refused(message);
  }

  goOffline(text = OFFLINE) {
    this.isBack = false;
    if (this.view) setText(this.status, text);
    else
      this.place(poster("Looking for the room…", "Check that you are on the same network as the teacher."));
  }

  refused({ cause, text }) {
    if (cause === "busy" && this.view) return this.goOffline(text);
    this.leaveActivity();
    this.view = null;
    this.bar.hidden = true;
    if (cause === "code" || cause === "closed") {
      setCode(null);
      return this.askCode(cause === "code" ? this.code : "", text);
    }
    const isFinal = cause === "replaced" || cause === "rule";
    const again = button("Play here", () => location.reload(), { kind: "primary" });
    const other = button("Use another code", () => this.askCode());
    this.place(poster(text, isFinal ? "" : "This page keeps trying.", isFinal ? again : other));
  }

  show(view) {
    const { name, removed, switches, activity } = view;
    const isReturn = !this.isBack || (this.view?.removed && !removed);
    if (!this.view) setCode(this.code);
    [this.view, this.isBack, this.bar.hidden] = [view, true, false];
    setText(this.name, isolated(name));
    setText(this.status, "");
    this.rename.hidden = !switches.names || removed;
    if (activity?.id !== this.activityId) this.leaveActivity();
    if (isReturn) for (const message of this.said.values()) this.say(message);
    if (activity) this.showActivity(activity, switches);
    else if (removed) this.place(poster("Your teacher has taken you out of the room.", "Your work is kept."));
    else this.place(poster(`You are ${isolated(name)}`, "You are in. Your teacher will start in a moment."));
  }

  showActivity(activity, switches) {
    if (!this.activity) {
      const say = (move) => this.say({ ...move, activity: activity.id });
      this.activityId = activity.id;
      this.activity = new VIEWS[activity.kind](activity, { say });
      this.tools.replaceChildren(this.activity.tool ?? "");
      this.place(this.activity.element);
    }
    this.activity.show(activity, switches);
  }

  leaveActivity() {
    this.activity?.destroy?.();
    this.activity = this.activityId = undefined;
    this.tools.replaceChildren();
    this.said.clear();
    this.unsent.clear();
  }

  askName() {
    const dialog = nameForm((name) => this.say({ type: "rename", name }));
    this.bar.append(dialog);
    dialog.showModal();
  }

  place(element) {
    this.body.replaceChildren(element);
  }

  /** A burst of taps goes as its last position, which keeps under the room's limit on messages. */
  say(message) {
    this.said.set(message.type, message);
    this.unsent.add(message.type);
    if (!this.resting) this.flush();
  }

  flush() {
    this.resting = this.unsent.size > 0;
    for (const type of this.unsent) this.line.say(this.said.get(type));
    this.unsent.clear();
    if (this.resting) setTimeout(() => this.flush(), SEND_EVERY);
  }
}
