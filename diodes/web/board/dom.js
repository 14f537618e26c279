// Making elements. Text only ever goes in as text, so a name cannot become markup.

function filled(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else setAttribute(element, name, value);
  }
  for (const child of children.flat()) if (child !== null) element.append(child);
  return element;
}

/** No value removes it. */
export function setAttribute(element, name, value) {
  if (value === null || value === undefined) element.removeAttribute(name);
  else element.setAttribute(name, value);
}

export const wantsStillness = () => matchMedia("(prefers-reduced-motion: reduce)").matches;

export const isTouchScreen = () => matchMedia("(pointer: coarse)").matches;

/** For our own sentences, and not for any that holds a user's names. */
export const forPointer = (text) =>
  isTouchScreen() ? text.replace(/\b(Click|Point at)/g, "Tap").replace(/\b(click|point at)/g, "tap") : text;

export const html = (tag, attributes = {}, ...children) =>
  filled(document.createElement(tag), attributes, children);

export const svg = (tag, attributes = {}, ...children) =>
  filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

export const path = (points) => `M${points.map((point) => point.map((value) => value.toFixed(1))).join("L")}`;

/** Leaves equal text alone, so that a screen reader does not repeat it. */
export function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

/** Put a class on exactly these children of a list. */
export function markOnly(elements, name, indices) {
  const marked = new Set(indices);
  elements.forEach((element, i) => element.classList.toggle(name, marked.has(i)));
}

export const isTyping = (event) =>
  event.composedPath()[0].matches?.("input:not([type=range]), textarea, select");

export const isPlainKey = (event, key) =>
  event.key === key && !(event.ctrlKey || event.metaKey || event.altKey || isTyping(event));

export const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
