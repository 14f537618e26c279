// @ts-check
// How a lesson and the page that it shows in a frame reach each other.

/** It stands in for the browser's storage. Its items are its own properties, as in the real one. */
class ScratchStorage {
  /** @param {string} key */
  getItem(key) {
    return Object.hasOwn(this, key) ? Reflect.get(this, key) : null;
  }

  /** @type {(key: string, text: string) => void} */
  setItem(key, text) {
    Reflect.set(this, key, text);
  }

  /** @param {string} key */
  removeItem(key) {
    Reflect.deleteProperty(this, key);
  }
}

/** The page gets empty storage, so it opens as it was prepared and leaves the teacher's own work alone. */
export class Slide {
  localStorage = new ScratchStorage();
  sessionStorage = new ScratchStorage();
  /** The page sets this. It does the page's next thing, and returns false if there is none. */
  advance = () => false;
}

/** @type {Slide | null} Null unless this page is a step of a lesson. */
export const thisSlide = /** @type {any} */ (globalThis).frameElement?.slide ?? null;
