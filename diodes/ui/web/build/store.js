// The current puzzle as the browser holds it, with its undo history, across pages and reloads.
//
// Either side may change the puzzle, so each change has a stamp [edition, revision]. Python starts
// a new edition, and each edit here adds a revision. The later stamp always wins, and the whole
// puzzle is sent each time, so neither a dropped message nor a slow reply loses an edit.

import { recall, remember } from "../core/storage.js";
import { UndoStack } from "../core/undo.js";
import { draftOf, puzzleOf } from "./draft.js";

const VERSION = 1;
const RETRY = 4000;
const SAVED_BYTES = 1_000_000;

const later = (one, other) => (one[0] - other[0] || one[1] - other[1]) > 0;

class Store extends EventTarget {
  constructor() {
    super();
    const saved = recall("draft");
    if (saved?.version === VERSION && isReadable(saved)) {
      this.stamp = saved.stamp;
      this.stack = new UndoStack(saved.stack);
    }
  }

  get draft() {
    return this.stack?.present;
  }

  /** Hear Python's version, and learn how to send ours. */
  connect({ session, stamp, puzzle }, send) {
    this.send = () => {
      send({ stamp: this.stamp, puzzle: puzzleOf(this.draft), at: Date.now() });
      // Only after a wait, because each message is a rerun, and that cancels a change of page.
      clearTimeout(this.retry);
      this.retry = setTimeout(() => later(this.stamp, this.heard) && this.send(), RETRY);
    };
    if (!this.stack || later(stamp, this.stamp)) {
      if (this.stack) this.stack.push(draftOf(puzzle));
      else this.stack = new UndoStack({ present: draftOf(puzzle) });
      this.stamp = stamp;
      this.announce();
    } else if (later(this.stamp, stamp) && session !== this.session) this.send();
    this.session = session;
    this.heard = stamp;
  }

  edit = (draft) => this.stack.push(draft) && this.revise();
  undo = () => this.stack.undo() && this.revise();
  redo = () => this.stack.redo() && this.revise();

  revise() {
    this.stamp = [this.stamp[0], this.stamp[1] + 1];
    this.announce();
    this.send?.();
  }

  announce() {
    // The untouched example is not worth saving, and would cover another tab's work.
    if (later(this.stamp, [0, 0])) {
      remember("draft", { version: VERSION, stamp: this.stamp, stack: this.stack.trimmed(SAVED_BYTES) });
    }
    this.dispatchEvent(new Event("change"));
  }
}

function isReadable(saved) {
  try {
    return saved.stamp.length === 2 && Boolean(draftOf(puzzleOf(saved.stack.present)));
  } catch {
    return false;
  }
}

export const store = new Store();
