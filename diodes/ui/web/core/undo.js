// Undo and redo over states that are never changed in place.

const DEPTH = 500;

export class UndoStack {
  constructor({ past = [], present, future = [] }) {
    Object.assign(this, { past, present, future });
  }

  /** Returns whether anything changed, as do undo and redo. */
  push(state) {
    if (JSON.stringify(state) === JSON.stringify(this.present)) return false;
    this.past = [...this.past.slice(1 - DEPTH), this.present];
    [this.present, this.future] = [state, []];
    return true;
  }

  undo() {
    return this.shift(this.past, this.future);
  }

  redo() {
    return this.shift(this.future, this.past);
  }

  shift(from, to) {
    if (!from.length) return false;
    to.push(this.present);
    this.present = from.pop();
    return true;
  }

  /** As much of the stack as fits in about `bytes` of JSON, nearest steps first. */
  trimmed(bytes) {
    const steps = Math.floor(bytes / JSON.stringify(this.present).length / 2);
    const nearest = (states) => states.slice(Math.max(0, states.length - steps));
    return { past: nearest(this.past), present: this.present, future: nearest(this.future) };
  }
}
