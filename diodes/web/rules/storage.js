// What the browser remembers. A tab has its OWN storage, and all tabs have one that is SHARED.
// What storage will not take is held in memory, so it still outlives a change of page.

import { thisSlide } from "./lesson/slide.js";

export const [OWN, SHARED] = [["sessionStorage"], ["localStorage"]];
const BOTH = [...OWN, ...SHARED];

const stores = thisSlide ?? globalThis;
const unsaved = new Map();
const savingListeners = [];

export function recall(key, places = BOTH) {
  for (const place of places) {
    try {
      const text = unsaved.get(`${place} ${key}`) ?? stores[place].getItem(`diodes.${key}`);
      const value = JSON.parse(text);
      if (value) return value;
    } catch {
      // Storage may be switched off or damaged.
    }
  }
  return null;
}

/** What all tabs share under this key, unparsed, or null. */
export function sharedText(key) {
  try {
    return unsaved.get(`localStorage ${key}`) ?? stores.localStorage.getItem(`diodes.${key}`);
  } catch {
    return null;
  }
}

/**
 * The keys that all tabs share and that begin with `prefix`.
 * @type {(prefix: string) => string[]}
 */
export function sharedKeys(prefix) {
  const after = (start, names) =>
    names.filter((name) => name.startsWith(start + prefix)).map((name) => name.slice(start.length));
  const held = after("localStorage ", [...unsaved.keys()]);
  try {
    return [...new Set([...held, ...after("diodes.", Object.keys(stores.localStorage))])];
  } catch {
    return held;
  }
}

export function forgetShared(key) {
  const wasHeld = unsaved.delete(`localStorage ${key}`);
  if (wasHeld && !unsaved.size) for (const listener of savingListeners) listener(true);
  try {
    stores.localStorage.removeItem(`diodes.${key}`);
  } catch {
    // Storage that is switched off holds nothing.
  }
}

/** Returns whether storage took it. */
export function remember(key, value, places = BOTH) {
  const text = JSON.stringify(value);
  const wasSaving = unsaved.size === 0;
  for (const place of places) {
    try {
      stores[place].setItem(`diodes.${key}`, text);
      unsaved.delete(`${place} ${key}`);
    } catch {
      unsaved.set(`${place} ${key}`, text);
    }
  }
  if (wasSaving !== (unsaved.size === 0)) for (const listener of savingListeners) listener(!wasSaving);
  return places.every((place) => !unsaved.has(`${place} ${key}`));
}

export const isSaving = () => unsaved.size === 0;

/** `listener` is told false when storage begins to refuse, and true when all is saved again. */
export function onSavingChange(listener) {
  savingListeners.push(listener);
  if (unsaved.size) listener(false);
}

/** When another tab may have saved. A tab that was asleep hears nothing until it is back. */
export function onSaveElsewhere(listener, signal) {
  for (const type of ["storage", "focus", "pageshow", "visibilitychange"]) {
    globalThis.addEventListener(type, () => listener(), { signal });
  }
}
