// What the browser remembers. A tab has its OWN storage, and all tabs have one that is SHARED.
// What storage will not take is held in memory, so it still outlives a change of page.

export const [OWN, SHARED] = [["sessionStorage"], ["localStorage"]];
const BOTH = [...OWN, ...SHARED];

const unsaved = new Map();
const savingListeners = [];

export function recall(key, places = BOTH) {
  for (const place of places) {
    try {
      const text = unsaved.get(`${place} ${key}`) ?? globalThis[place].getItem(`diodes.${key}`);
      const value = JSON.parse(text);
      if (value) return value;
    } catch {
      // Storage may be switched off or damaged.
    }
  }
  return null;
}

/** Returns whether storage took it. */
export function remember(key, value, places = BOTH) {
  const text = JSON.stringify(value);
  const wasSaving = unsaved.size === 0;
  for (const place of places) {
    try {
      globalThis[place].setItem(`diodes.${key}`, text);
      unsaved.delete(`${place} ${key}`);
    } catch {
      unsaved.set(`${place} ${key}`, text);
    }
  }
  if (wasSaving !== (unsaved.size === 0)) for (const listener of savingListeners) listener(!wasSaving);
  return places.every((place) => !unsaved.has(`${place} ${key}`));
}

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
