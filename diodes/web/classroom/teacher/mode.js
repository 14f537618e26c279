// @ts-check
// The teacher's side of a room, which is also what the projector shows.

/** @import { ClassData } from "../../rules/messages.js" */
/** @import { Reply, Request } from "../line.js" */
/** @import { Invitation, Refusal, TeacherView, Welcome } from "../views.js" */
/** @import { Caption } from "./footer.js" */
/**
 * @typedef {object} Controls What an activity's screen may do.
 * @property {(action: string, on?: number[]) => void} step
 * @property {() => void} redraw
 *
 * @typedef {object} ActivityView
 * @property {HTMLElement} element
 * @property {(view: TeacherView, invitation: Invitation | null) => Caption} show
 * @property {() => void} [destroy]
 */

import { html } from "../../board/dom.js";
import { onSaveElsewhere, recall, remember, SHARED } from "../../rules/storage.js";
import { Line } from "../line.js";
import { CopiesView } from "./copies.js";
import { DuelView } from "./duel.js";
import { Footer } from "./footer.js";
import { ClassHuntView } from "./hunt.js";
import { Lobby } from "./lobby.js";
import { RaceView } from "./race.js";
import { Toolbar } from "./toolbar.js";

/** @type {Record<string, new (activity: any, controls: Controls) => ActivityView>} */
const VIEWS = { race: RaceView, duel: DuelView, copies: CopiesView, hunt: ClassHuntView };
const NO_ANSWER = "The app is not answering. If it has stopped, start it again on the same port";

export default class TeacherMode {
  /** It says for itself when the server is lost. */
  needsNoServer = true;
  life = new AbortController();
  /** @type {ClassData | null} */
  data = null;
  /** @type {Line | null} */
  line = null;
  /** @type {Welcome | null} */
  welcome = null;
  /** @type {Invitation | null} */
  invitation = null;
  /** @type {TeacherView | null} */
  view = null;
  /** @type {ActivityView | null} */
  activity = null;
  /** @type {string | undefined} */
  activityId = undefined;
  /** The key of a room whose file cannot be read is kept, in case the file is mended. */
  isRoomUnreadable = false;
  /** Whether the lobby is to be shown as soon as the room can be told so. */
  isLobbyWanted = false;
  /** @type {Caption} */
  caption = { sentence: "", actions: [] };
  notice = "";
  lobby = new Lobby((request) => (request ? this.say(request) : this.show()));
  toolbar = new Toolbar((request) => this.say(request));
  footer = new Footer();
  stage = html("div", { class: "room-stage" });
  element = html("div", { class: "board room" }, this.toolbar.element, this.stage, this.footer.element);

  /** @param {{onStart?: () => void, onOver?: () => void}} lesson These come from a lesson that shows the room. */
  constructor({ onStart, onOver }) {
    this.onStart = onStart;
    this.onOver = onOver;
    onSaveElsewhere(() => this.resume(), this.life.signal);
    // Presenting begins and ends with this event.
    addEventListener("resize", () => this.show(), { signal: this.life.signal });
  }

  /** @param {ClassData} data */
  update(data) {
    if (data.startsOnOwn && !this.data) this.lobby.choose({ puzzle: "own" });
    this.data = data;
    this.resume();
    this.show();
  }

  resume() {
    if (this.data && !this.line && !this.isRoomUnreadable && recall("room", SHARED)) this.connect();
  }

  connect() {
    const hello = () => {
      const { code, key } = this.welcome ?? (this.isRoomUnreadable ? null : recall("room", SHARED)) ?? {};
      const address = this.data?.address;
      return code ? { type: "teach", address, code, key } : { type: "open", address };
    };
    this.notice = "";
    this.line = new Line({ hello, onMessage: (reply) => this.hear(reply), onDown: () => this.show() });
    this.show();
  }

  /** @param {Reply} reply */
  hear(reply) {
    if (reply.type === "welcome") {
      [this.welcome, this.notice, this.isRoomUnreadable] = [reply, "", false];
      remember("room", { version: 1, code: reply.code, key: reply.key }, SHARED);
    } else if (reply.type === "invitation") this.invitation = reply;
    else if (reply.type === "teacherview") this.view = reply;
    else if (reply.type === "notice") this.notice = reply.text;
    else if (reply.type === "refusal") this.refused(reply);
    else this.toolbar.hear(reply);
    if (this.isLobbyWanted) this.showLobby();
    this.show();
  }

  /** @param {Refusal} refusal */
  refused({ cause, text }) {
    this.notice = cause === "closed" ? "The room is closed." : text;
    this.isRoomUnreadable ||= cause === "damaged";
    const isOver = cause === "code" || cause === "closed";
    if (isOver) remember("room", null, SHARED);
    if (!isOver && !this.isRoomUnreadable && recall("room", SHARED) && cause !== "rule") return;
    this.line?.close();
    this.line = null;
    if (isOver || this.isRoomUnreadable) this.welcome = this.invitation = this.view = null;
  }

  /** @param {Request} request */
  say(request) {
    this.line?.say(request);
    if (request.type !== "roll") this.notice = "";
    this.show();
  }

  /**
   * For a clicker.
   * @param {number} direction
   */
  step(direction) {
    if (!this.toolbar.roll.element.open) this.footer.step(direction);
    return true;
  }

  /**
   * For a step of a lesson: the lobby, with this activity chosen. It opens a room if there is none.
   * @param {Record<string, string>} query
   */
  prepare(query) {
    this.lobby.prepare(query);
    this.footer.dialog.close();
    if (!this.line) this.connect();
    this.showLobby();
    this.show();
  }

  showLobby() {
    this.isLobbyWanted = !this.line?.isUp;
    if (!this.isLobbyWanted) this.choose(true);
  }

  /**
   * Returns false when the clicker should leave this step of the lesson. The step's activity is
   * still "to come", is the room's "latest", or is "past".
   * @type {(direction: number, standing: "to come" | "latest" | "past") => boolean}
   */
  stepInLesson(direction, standing) {
    const [{ actions, isOver }, { view }] = [this.caption, this];
    if (!view || !this.line?.isUp) return false;
    if (!view.switches.choosing) {
      const hasMore = direction > 0 ? !isOver : actions.some(({ back }) => back) || this.footer.dialog.open;
      return hasMore && this.step(direction);
    }
    if (direction < 0 || !this.lobby.isPrepared || standing === "past") return false;
    if (standing === "to come" || view.busy) return this.step(direction);
    if (view.activity) this.choose(false);
    return Boolean(view.activity);
  }

  show() {
    const { data, view, lobby } = this;
    if (!data) return;
    this.follow(view?.activity);
    const shown = view && !view.switches.choosing ? this.activity : null;
    const { element } = shown ?? lobby;
    if (this.stage.firstChild !== element) this.stage.replaceChildren(element);
    this.toolbar.show(this.welcome, this.invitation, view);
    this.caption = shown && view ? this.ofActivity(shown, view) : this.ofLobby(data);
    this.footer.show(this.caption, this.trouble(), Boolean(view && (view.busy || !this.line?.isUp)));
  }

  trouble() {
    const { line, view } = this;
    if (!line || line.isUp || !line.failures) return this.notice || view?.warning || "";
    return line.fault || `${NO_ANSWER}${view ? ", and the room goes on from here" : ""}.`;
  }

  /** @param {{id: string, kind: string} | undefined} activity */
  follow(activity) {
    if (activity?.id === this.activityId) return;
    this.activity?.destroy?.();
    this.activityId = activity?.id;
    if (activity) this.notice = "";
    /** @type {Controls} */
    const controls = {
      step: (action, on = []) => this.say({ type: "step", action, on }),
      redraw: () => this.show(),
    };
    this.activity = activity ? new VIEWS[activity.kind](activity, controls) : null;
  }

  /** @type {(activity: ActivityView, view: TeacherView) => Caption} */
  ofActivity(activity, view) {
    const { sentence, actions, isOver } = activity.show(view, this.invitation);
    const onward = {
      label: this.onOver ? "Go on with the lesson" : "Next activity",
      primary: true,
      act: this.onOver ?? (() => this.choose(true)),
    };
    return {
      sentence: view.switches.paused ? `Paused. ${sentence}` : sentence,
      actions: isOver ? [...actions, onward] : actions,
      isOver,
    };
  }

  /** @type {(data: ClassData) => Caption} */
  ofLobby(data) {
    const { lobby, view } = this;
    lobby.show(data, this.welcome, this.invitation, view);
    const adding = this.onStart ? [] : [{ label: "Add to lesson", act: () => lobby.addToLesson() }];
    if (!view) {
      const open = { label: "Open a room", primary: true, act: () => this.line || this.connect() };
      return { sentence: "Students join from their phones, with no account.", actions: [...adding, open] };
    }
    if (this.onStart && !lobby.isPrepared)
      return { sentence: "Scan the code, or type the address. You need no account.", actions: [] };
    const start = { label: "Start", primary: true, act: () => [this.say(lobby.request), this.onStart?.()] };
    const back = view.activity
      ? [{ label: "Back to the activity", back: true, act: () => this.choose(false) }]
      : [];
    const waiting =
      view.activity && !this.onStart
        ? "Start ends the last activity. Its results are kept."
        : "Start when most are in. Anyone who comes later catches up.";
    return { sentence: view.busy ? "Preparing the puzzle…" : waiting, actions: [...adding, ...back, start] };
  }

  /** @param {boolean} on */
  choose(on) {
    this.say({ type: "set", switch: "choosing", on });
  }

  destroy() {
    this.life.abort();
    this.line?.close();
    this.activity?.destroy?.();
    this.toolbar.roll.close();
  }
}
