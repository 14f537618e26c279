// Undo and redo over states that are never changed in place.

const DEPTH = 500;

export class UndoStack {
  /** @param {{past?: any[], present: any, future?: any[]}} states */
  constructor({ past = [], present, future = [] }) {
    this.past = past;
    this.present = present;
    this.future = future;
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

  /** The nearest steps that fit in about `bytes` of JSON, and always one each way. */
  trimmed(bytes) {
    const nearest = (states) => {
      let [first, room] = [states.length - 1, bytes / 2];
      while (first > 0 && room > 0) room -= sizeOf(states[first--]);
      return states.slice(Math.max(0, first + (room < 0)));
    };
    return { past: nearest(this.past), present: this.present, future: nearest(this.future) };
  }
}

const sizes = new WeakMap();

function sizeOf(state) {
  if (!sizes.has(state)) sizes.set(state, JSON.stringify(state).length);
  return sizes.get(state);
}
