// @ts-check
// The draft, with its undo history, across pages, reloads and tabs. A browser has one.
//
// Python has only a copy. Each report carries the whole draft, so a dropped one loses nothing, and
// Python repeats its own numbered changes until a report confirms them.

/** @import {ChangeData, DraftData as Draft, ShellData, ShellReport} from "../messages.d.ts" */
/** @import {Saved} from "./saved.js" */

import { sorted } from "../given.js";
import { sameQuestion } from "../question.js";
import { OWN, onSaveElsewhere, recall, remember, SHARED } from "../storage.js";
import { UndoStack } from "../undo.js";
import { BLANK, sameWires } from "./draft.js";
import { savedDraft, VERSION } from "./saved.js";

const RETRY_MS = 4000;
const SAVED_BYTES = 1_000_000;
const MOST_ASIDE = 10;

/** @type {(one: number[], other: number[]) => boolean} */
const later = (one, other) => (one[0] - other[0] || one[1] - other[1]) > 0;
/** @type {(one: unknown, other: unknown) => boolean} */
const equal = (one, other) => JSON.stringify(one) === JSON.stringify(other);

export class Store extends EventTarget {
  stack = new UndoStack({ present: BLANK });
  /** @type {Draft[]} */
  aside = [];
  /** The latest draft that came from Python with other wires. @type {Draft | null} */
  replacement = null;

  #savedStamp = [0, 0];
  #visiting = false;
  #isEmpty = true;
  #session = "";
  #applied = 0;
  #revision = 0;
  /** @type {number[] | null} */
  #heard = null;
  /** @type {(report: Omit<ShellReport, "query">) => void} */
  #report = () => {};
  #retry = 0;

  constructor() {
    super();
    const own = savedDraft(OWN);
    if (own) this.#take(own);
    // In version 1, each tab had a drawing of its own.
    if (own?.version === 1) this.#keepAlongside(savedDraft(SHARED));
    this.catchUp();
  }

  /** @returns {Draft} */
  get draft() {
    return this.stack.present;
  }

  /**
   * Whether Python was looking at the draft as it is now, when it gave this stamp.
   * @param {number[] | null | undefined} stamp
   */
  isAt(stamp = this.#heard) {
    return equal(stamp, [this.#applied, this.#revision]);
  }

  /**
   * Take Python's changes, and learn how to send ours.
   * @param {ShellData} data
   * @param {(report: Omit<ShellReport, "query">) => void} report
   */
  connect({ session, stamp, draft, changes }, report) {
    const isNewSession = session !== this.#session;
    if (isNewSession) [this.#session, this.#applied] = [session, 0];
    [this.#report, this.#heard] = [report, stamp];
    this.catchUp();
    if (this.#isEmpty && draft) [this.stack.present, this.#isEmpty] = [inOrder(draft), false];
    const fresh = changes.filter((change) => change.number > this.#applied);
    if (draft && fresh.length) this.#apply(draft, fresh);
    if (isNewSession) this.send();
    this.#announce();
  }

  /** @param {Draft} draft */
  edit = (draft) => this.#revise(() => this.stack.push(unwatchedIfChanged(this.draft, draft)));
  undo = () => this.#revise(() => this.stack.undo());
  redo = () => this.#revise(() => this.stack.redo());
  backToOwnWork = () => this.#revise(() => this.stack.push(this.aside.pop() ?? this.draft));

  /** Follow what another tab has done. */
  catchUp() {
    const shared = savedDraft(SHARED);
    if (!shared || !later(shared.stamp, this.#savedStamp)) return;
    this.#take(shared);
    this.#revision++;
    this.send();
    this.#announce();
  }

  /** @param {Saved} saved */
  #take({ stamp, stack, aside, visiting }) {
    [this.#savedStamp, this.#visiting, this.#isEmpty] = [stamp, visiting, false];
    [this.stack, this.aside] = [new UndoStack(stack), aside];
  }

  /**
   * Another tab's separate drawing goes into this one's history.
   * @param {Saved | null} other
   */
  #keepAlongside(other) {
    if (!other || equal(other.stack.present, this.draft)) return;
    this.stack.past.unshift(...other.stack.past, other.stack.present);
    if (later(other.stamp, this.#savedStamp)) this.#savedStamp = other.stamp;
    this.#save();
  }

  /** @param {Draft} changed @param {ChangeData[]} changes */
  #apply(changed, changes) {
    const [before, kinds] = [this.draft, changes.map((change) => change.kind)];
    const keys = changes.flatMap((change) => change.keys);
    const after = merged(before, inOrder(changed), keys);
    const isOwnWork = !this.#visiting && later(this.#savedStamp, [0, 0]) && before.names.length > 0;
    if (kinds.includes("link") && isOwnWork) this.aside = [...this.aside, before].slice(-MOST_ASIDE);
    if (kinds.every((kind) => kind === "quiet")) this.stack.present = after;
    else if (this.stack.push(after)) this.#visiting = kinds.includes("link");
    if (!sameWires(before, after)) this.replacement = this.draft;
    this.#applied = Math.max(...changes.map((change) => change.number));
    this.#save();
  }

  /** @param {() => boolean} change */
  #revise(change) {
    this.catchUp();
    if (!change()) return;
    this.#visiting = false;
    this.#revision++;
    this.#save();
    this.send();
    this.#announce();
  }

  /** If storage is short of room, the drafts matter more than their history. */
  #save() {
    this.aside = this.aside.filter((draft) => !equal(draft, this.draft));
    this.#savedStamp = [this.#savedStamp[0], this.#savedStamp[1] + 1];
    const kept = { version: VERSION, stamp: this.#savedStamp, aside: this.aside, visiting: this.#visiting };
    /** @param {number} bytes */
    const saved = (bytes) => remember("draft", { ...kept, stack: this.stack.trimmed(bytes) });
    if (!saved(SAVED_BYTES)) saved(0);
  }

  /** Report the draft to Python, which reruns the page. */
  send() {
    if (!this.#session) return;
    const stamp = [this.#applied, this.#revision];
    this.#report({
      session: this.#session,
      browser: browserName(),
      stamp,
      draft: this.draft,
      at: Date.now(),
    });
    // Only after a wait, because each message is a rerun, and that cancels a change of page.
    clearTimeout(this.#retry);
    this.#retry = setTimeout(() => this.isAt() || this.send(), RETRY_MS);
  }

  #announce() {
    this.dispatchEvent(new Event("change"));
  }
}

/**
 * `base` with these keys of `changed`. The same rule is in `diodes/draft/data.py`.
 * @type {(base: Draft, changed: Draft, keys: string[]) => Draft}
 */
function merged(base, changed, keys) {
  if (keys.includes("wires") || !sameWires(base, changed)) return changed;
  return { ...base, ...Object.fromEntries(Object.entries(changed).filter(([key]) => keys.includes(key))) };
}

/**
 * Drafts are compared as text, so their keys and arcs are always in one order.
 * @type {(draft: Draft) => Draft}
 */
const inOrder = (draft) => ({
  ...BLANK,
  ...draft,
  answer: draft.answer && sorted(draft.answer),
  hand: sorted(draft.hand),
  variation: draft.variation && sorted(draft.variation),
});

/** @type {(before: Draft, after: Draft) => Draft} */
const unwatchedIfChanged = (before, after) =>
  sameQuestion(before, after) ? after : { ...after, watched: false };

/** A secret, by which the server knows this browser's runs in the Lab. */
function browserName() {
  if (!/^[0-9a-f]{32}$/.test(recall("browser", SHARED))) {
    const bytes = [...crypto.getRandomValues(new Uint8Array(16))];
    remember("browser", bytes.map((byte) => byte.toString(16).padStart(2, "0")).join(""), SHARED);
  }
  return `${recall("browser", SHARED)}`;
}

export const store = new Store();
// Node, where the rules are tested, has no tabs to listen to.
if ("addEventListener" in globalThis) onSaveElsewhere(() => store.catchUp());
