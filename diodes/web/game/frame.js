// @ts-check
// The frame around every mode: `Frame` of contract.js. It shows one place at a time, and runs the clock.

/** @import { Frame, Host, Invitation, Mode, Place, View } from "./contract.js" */
/** @import { Destination } from "./navigation.js" */
/** @import { Game, Params } from "../rules/record/game.js" */

import { html } from "../board/dom.js";
import { isUnfinished } from "../rules/record/game.js";
import { Play } from "../rules/record/play.js";
import { Store } from "../rules/record/store.js";
import { onSaveElsewhere } from "../rules/storage.js";
import { Bar, notice } from "./bar.js";
import { Refusal } from "./contract.js";
import { Dialog } from "./dialog.js";
import { doubleTapGuard } from "./guard.js";
import { addressOf, destinationOf, sameParams } from "./navigation.js";
import { recordedResultCard } from "./result.js";
import { Supply } from "./supply.js";
import { followTheme } from "./theme.js";

const TICK_MS = 250;
// A longer gap between ticks is a computer that slept.
const LONGEST_TICK = 2;
// A quicker deal than this needs no word.
const PATIENCE_MS = 200;
const FAILED = "That game could not be opened. Choose another from the menu.";

/** @implements {Frame} */
export class GameFrame {
  record = new Store();
  /** @type {Mode | null} */
  mode = null;
  /** @type {View | null} */
  view = null;
  /** @type {Play | null} */
  play = null;
  /** @type {Params} */
  params = {};
  title = "Diodes";
  dealing = false;
  /** Counts the places asked for, so that a slow deal cannot replace a later one. */
  requests = 0;
  askedToPersist = false;
  tickedAt = performance.now();
  life = new AbortController();
  visit = new AbortController();

  element = html("div", { class: "board game-frame" });
  stage = html("div", { class: "game-stage" });
  guard = doubleTapGuard(this.element);
  panel = new Dialog(this.guard);
  notice = notice();

  /**
   * @param {Host} host
   * @param {Mode[]} modes
   */
  constructor(host, modes) {
    this.host = host;
    this.modes = modes;
    this.supply = new Supply(host);
    this.record.migrate();
    this.bar = new Bar(this);
    this.bar.show();
    this.element.append(this.bar.element, this.notice.element, this.stage, this.panel.element);
    const { signal } = this.life;
    onSaveElsewhere(() => this.catchUp(), signal);
    // A tab that slept may have heard of nothing, and its next move must build on the other's.
    for (const type of ["pointerdown", "pointerup", "keydown"])
      addEventListener(type, () => this.catchUp(), { signal, capture: true });
    addEventListener("pagehide", () => this.play?.saveClock(), { signal });
    host.address.onChange(() => this.open(host.address.read(), true), signal);
    if (this.record.games().some(({ revision }) => revision)) this.askToPersist();
    followTheme(this.element, signal);
    this.timer = setInterval(() => this.tick(), TICK_MS);
    this.ready = this.open(host.address.read(), true);
  }

  get signal() {
    return this.visit.signal;
  }

  get covered() {
    return this.panel.element.open;
  }

  /** @type {Frame["go"]} */
  go = (params, mode = this.mode?.name ?? "") => {
    this.panel.close();
    return this.open({ mode, params }, false);
  };

  /** @type {Frame["setTitle"]} */
  setTitle = (title) => {
    this.title = title;
    this.bar.show();
  };

  /** @type {Frame["notify"]} */
  notify = (text) => this.notice.show(text);

  /** @type {Frame["dialog"]} */
  dialog = (title, content) => this.panel.open(title, content);

  /** @type {Frame["confirm"]} */
  confirm = (question, yes) => this.panel.confirm(question, yes);

  resultCard = () => recordedResultCard(this, { link: () => this.link(), playAgain: () => this.playAgain() });

  /** @type {Frame["option"]} */
  option = (name, fallback) => {
    const value = /** @type {any} */ (this.record.options()[name]) ?? fallback;
    return fallback === null || typeof value === typeof fallback ? value : fallback;
  };

  /** @type {Frame["setOption"]} */
  setOption = (name, value) => {
    this.record.setOptions({ [name]: value });
    this.bar.showClock();
  };

  /**
   * If it cannot be opened, the screen stays as it is, and `onFault` is told why.
   * @type {(place: Place | null, replace: boolean, onFault?: (text: string) => void) => Promise<void>}
   */
  async open(place, replace, onFault = (/** @type {string} */ text) => this.notice.show(text, true)) {
    const request = ++this.requests;
    const slow = setTimeout(() => request === this.requests && this.setDealing(true), PATIENCE_MS);
    this.guard();
    const found = await destinationOf(place, this.modes, this).catch(messageOf);
    clearTimeout(slow);
    if (request !== this.requests) return;
    this.setDealing(false);
    if (typeof found !== "string") return this.arrive(found, replace);
    if (this.mode) this.host.address.write({ mode: this.mode.name, params: this.params }, true);
    else if (place) await this.open(Object.keys(place.params).length ? { ...place, params: {} } : null, true);
    onFault(found);
  }

  /** @param {boolean} dealing */
  setDealing(dealing) {
    this.dealing = dealing;
    this.stage.classList.toggle("dealing", dealing);
    this.bar.show();
  }

  /** @type {(destination: Destination, replace: boolean) => void} */
  arrive({ mode, deal, params }, replace) {
    const hadFocus = this.element.matches(":focus-within");
    const isSame = mode === this.mode && sameParams(params, this.params);
    this.play?.saveClock();
    this.panel.close();
    this.notice.show("");
    this.host.address.write({ mode: mode.name, params }, replace || isSame);
    [this.params, this.title] = [params, deal?.title ?? "Diodes"];
    this.play = deal && this.played(new Play(this.record, mode.name, deal));
    if (mode !== this.mode) this.enter(mode);
    this.show();
    this.guard();
    this.record.tidy();
    if (hadFocus && !this.element.matches(":focus-within")) this.bar.title.focus({ preventScroll: true });
  }

  /** @param {Play} play */
  played(play) {
    // Later, so that the mode is not drawn again from inside its own move.
    play.onOvertaken = () => queueMicrotask(() => play === this.play && this.show());
    play.onFinish = this.guard;

    return play;
  }

  /** @param {Mode} mode */
  enter(mode) {
    this.leave();
    this.visit = new AbortController();
    this.mode = mode;
    this.view = mode.view(this);
    this.element.dataset.mode = mode.name;
    this.stage.replaceChildren(this.view.element);
  }

  leave() {
    this.visit.abort();
    this.view?.destroy?.();
  }

  show() {
    try {
      this.view?.show(this.play, this.params);
    } catch (error) {
      this.notice.show(messageOf(error), true);
    }
    this.bar.show();
  }

  playAgain() {
    this.play?.playAgain();
    this.show();
    this.bar.title.focus({ preventScroll: true });
  }

  catchUp() {
    if (this.play?.catchUp()) this.show();
  }

  /** After a progress file has come in. Its game in hand is taken up, unless one has been begun here. */
  async showLoaded() {
    this.catchUp();
    const begun = this.record.games(this.mode?.name).find(isUnfinished);
    if (begun && this.play && !this.play.started) await this.go(addressOf(begun.deal), begun.mode);
    else if (!this.play) this.show();
  }

  /** @param {Game} game */
  isSound(game) {
    return this.modes.find(({ name }) => name === game.mode)?.isSound?.(game) ?? true;
  }

  /** @returns {Invitation} To what is on the screen. */
  invitation() {
    return (this.play && this.mode?.invitation?.(this.play.deal)) ?? { params: this.params };
  }

  /** For a friend. */
  link(params = this.invitation().params) {
    return this.host.address.link({ mode: this.mode?.name ?? "", params });
  }

  tick() {
    const now = performance.now();
    const seconds = Math.min(LONGEST_TICK, (now - this.tickedAt) / 1000);
    this.tickedAt = now;
    this.element.classList.toggle(
      "hiding",
      this.covered && !this.play?.over && Boolean(this.view?.showsClock?.()),
    );
    if (document.hidden || this.covered || this.dealing) return;
    if (this.play?.started) this.askToPersist();
    this.play?.tick(seconds);
    this.bar.showClock();
  }

  /** Only once there is a game to keep, since Firefox puts the question to the player. */
  askToPersist() {
    // If supported: a classroom's plain address has no `storage`.
    if (!this.askedToPersist) navigator.storage?.persist?.().catch(() => {});
    this.askedToPersist = true;
  }

  /** For a presenter's clicker. */
  step(/** @type {number} */ direction) {
    return !this.covered && Boolean(this.view?.step?.(direction));
  }

  destroy() {
    this.play?.saveClock();
    this.requests += 1;
    this.life.abort();
    clearInterval(this.timer);
    this.leave();
  }
}

/** @param {unknown} error */
function messageOf(error) {
  if (error instanceof Refusal) return error.message;
  reportError(error);
  return FAILED;
}
