// What the browser remembers. Each tab keeps its own; a new tab starts from the latest of any.

export const [OWN, SHARED] = [["sessionStorage"], ["localStorage"]];
const BOTH = [...OWN, ...SHARED];

export function recall(key, places = BOTH) {
  for (const place of places) {
    try {
      const value = JSON.parse(globalThis[place].getItem(`diodes.${key}`));
      if (value) return value;
    } catch {
      // Storage may be switched off or damaged. The page works without it.
    }
  }
  return null;
}

export function remember(key, value, places = BOTH) {
  const text = JSON.stringify(value);
  for (const place of places) {
    try {
      globalThis[place].setItem(`diodes.${key}`, text);
    } catch {
      // Storage may be switched off or full. The page works without it.
    }
  }
}
