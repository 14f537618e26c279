// @ts-check
// The only script that runs in a notebook's own page. `notebook.js` is the other side, inside the frame.

import { inflate } from "../rules/deflate.js";

/**
 * The picture stays until the board has answered, so it is still there if the frame's scripts are forbidden.
 * @param {HTMLImageElement} still Its `data-page` is the frame's page, deflated and in base 64.
 */
export function replaceStill(still) {
  if (still.nextElementSibling) return;
  const packed = Uint8Array.from(atob(still.dataset.page ?? ""), (letter) => letter.charCodeAt(0));
  const frame = document.createElement("iframe");
  frame.title = still.alt;
  frame.setAttribute("sandbox", "allow-scripts allow-downloads");
  frame.srcdoc = new TextDecoder().decode(inflate(packed, new Uint8Array(), Infinity));
  frame.style.cssText = "display: block; width: 100%; max-width: 960px; height: 0; border: 0";
  // Again each time that the notebook moves the cell, since that reloads the frame.
  frame.onload = () => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = ({ data: height }) => {
      // It is 0 while the notebook hides the cell.
      if (!height) return;
      frame.style.height = `${height}px`;
      still.style.display = "none";
    };
    frame.contentWindow?.postMessage(hasLightText(frame) ? "dark" : "light", "*", [port2]);
  };
  still.after(frame);
}

/**
 * Each kind of notebook names its themes in its own way, but all of them colour their text.
 * @param {Element} element
 */
function hasLightText(element) {
  const [, green = 0] = getComputedStyle(element).color.match(/[\d.]+/g) ?? [];
  return +green > 127;
}
