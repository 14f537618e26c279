// What the browser remembers. Each tab keeps its own; a new tab starts from the latest of any.

const PLACES = ["sessionStorage", "localStorage"];

export function recall(key) {
  for (const place of PLACES) {
    try {
      const value = JSON.parse(globalThis[place].getItem(`diodes.${key}`));
      if (value) return value;
    } catch {
      // Storage may be switched off or damaged. The page works without it.
    }
  }
  return null;
}

export function remember(key, value) {
  const text = JSON.stringify(value);
  for (const place of PLACES) {
    try {
      globalThis[place].setItem(`diodes.${key}`, text);
    } catch {
      // Storage may be switched off or full. The page works without it.
    }
  }
}
