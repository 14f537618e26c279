// @ts-check
// Passing a game on: a link to copy, to send or to scan.

/** @import { Frame } from "./contract.js" */

import { button, relabel } from "../board/controls.js";
import { html } from "../board/dom.js";

const NO_LINK =
  "This copy of the game has no address that a friend could open. Send them the file, and tell them the game’s number.";
const LOCAL =
  "This address works on this computer only. For other devices, start the app with “diodes app --classroom”.";

/**
 * It copies by the old command, since a classroom's plain http has no `navigator.clipboard`.
 * @type {(label: string, field: HTMLInputElement | HTMLTextAreaElement) => HTMLButtonElement}
 */
export function copyButton(label, field) {
  const copy = button(label, () => {
    field.focus({ preventScroll: true });
    field.setSelectionRange(0, field.value.length);
    if (!document.execCommand("copy")) return void relabel(copy, "Copy it by hand");
    field.setSelectionRange(0, 0);
    copy.focus({ preventScroll: true });
    relabel(copy, "Copied");
  });
  return copy;
}

/** @type {(frame: Frame, title: string, link: string | null) => void} */
export function openSharing({ dialog, host }, title, link) {
  if (!link) return void dialog("Share", [html("p", {}, NO_LINK)]);
  const field = html("input", { type: "text", readonly: "", value: link, "aria-label": "Link" });
  const send = button("Send…", () => {
    // If supported: the button is hidden otherwise. It rejects when the player changes their mind.
    navigator.share({ title: `Diodes · ${title}`, url: link }).catch(() => {});
  });
  send.hidden = !("share" in navigator);
  const copy = copyButton("Copy link", field);
  copy.classList.add("primary");
  const picture = html("div", { class: "qr-code" });
  const isLocal = ["localhost", "127.0.0.1", "[::1]"].includes(new URL(link).hostname);
  dialog("Share", [
    html(
      "p",
      {},
      html("strong", {}, title),
      html("br"),
      "The link opens it for a friend, with none of your moves.",
    ),
    field,
    html("div", { class: "row even" }, copy, send),
    isLocal ? html("small", {}, host.app ? LOCAL : "This address works on this computer only.") : picture,
  ]);
  if (isLocal) return;
  const draw = (/** @type {string | null} */ src) => {
    if (src)
      picture.append(html("img", { src, alt: "The link as a QR code", onerror: () => picture.remove() }));
  };
  host.qrCode?.(link).then(draw, () => {});
}
