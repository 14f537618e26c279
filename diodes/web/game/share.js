// @ts-check
// Passing a game on: a link to copy, to send or to scan.

/** @import { LinkReply } from "../rules/messages.js" */
/** @import { GameFrame } from "./frame.js" */

import { button, relabel } from "../board/controls.js";
import { copyText } from "../board/copy/copy.js";
import { html, setText } from "../board/dom.js";
import { fitsQrCode } from "../rules/link.js";
import { placeIn } from "./address.js";

const FROM_FILE =
  "This copy is a file, so it has no public address. A friend with any copy of Diodes can paste this under Menu, Open a link.";
const LOCAL = "This address works on this computer only.";
const TO_CLASSROOM = "For other devices, start the app with “diodes app --classroom”.";
const TOO_LONG = "This link is too long for a QR code.";
const NOT_A_LINK = "That is not a link to a game. Copy the whole of it, and paste it again.";

/** @type {(label: string, field: HTMLInputElement | HTMLTextAreaElement) => HTMLButtonElement} */
export function copyButton(label, field) {
  const copy = button(label, async () => {
    const copied = await copyText(field.value, field.parentElement ?? undefined);
    if (!copied) field.select();
    relabel(copy, copied ? "Copied" : "Copy it by hand");
  });
  return copy;
}

/** @param {GameFrame} frame */
export function openSharing(frame) {
  const [{ title, host }, { params, option }] = [frame, frame.invitation()];
  const field = html("input", { type: "text", readonly: "", "aria-label": "Link" });
  const send = button("Send…", () => {
    // If supported: the button is hidden otherwise. It rejects when the player changes their mind.
    navigator.share({ title: `Diodes · ${title}`, url: field.value }).catch(() => {});
  });
  const copy = copyButton("Copy link", field);
  copy.classList.add("primary");
  const [picture, note] = [html("div", { class: "qr-code" }), html("small")];
  const choice = html("input", { type: "checkbox", onchange: show });

  async function show() {
    const link = frame.link(choice.checked ? option?.params : params);
    const isPublic = /^https?:/.test(link);
    const isLocal = /^https?:..(localhost|127\.0\.0\.1|\[::1\])[:/]/.test(link);
    field.value = link;
    relabel(copy, "Copy link");
    send.hidden = !isPublic || !("share" in navigator);
    const notes = [
      !isPublic && FROM_FILE,
      isLocal && LOCAL,
      isLocal && host.app && TO_CLASSROOM,
      host.app && !fitsQrCode(link) && TOO_LONG,
    ];
    setText(note, notes.filter(Boolean).join(" "));
    picture.replaceChildren();
    /** @type {LinkReply | undefined} */
    const reply = await host.app?.ask("link", { link }).then(
      (response) => response.json(),
      () => {},
    );
    if (reply?.qrCode && field.value === link)
      picture.replaceChildren(html("img", { src: reply.qrCode, alt: "The link as a QR code" }));
  }

  frame.dialog("Share", [
    html(
      "p",
      {},
      html("strong", {}, title),
      html("br"),
      "The link opens it for a friend, with none of your moves.",
    ),
    field,
    ...(option ? [html("label", {}, choice, option.label)] : []),
    html("div", { class: "row even" }, copy, send),
    note,
    picture,
  ]);
  show();
}

/**
 * A tapped link cannot reach a file, or an app on an iPhone's home screen.
 * @param {GameFrame} frame
 */
export function openLinkForm(frame) {
  const field = html("input", { type: "text", autocomplete: "off", required: "" });
  const message = html("p", { role: "alert", "data-tone": "broken" });
  /** @param {Event} event */
  const onsubmit = (event) => {
    event.preventDefault();
    // The link comes last in a copied result.
    const [, path, search = "", hash = ""] = field.value.trim().match(/([^\s?#]*)(\?[^\s#]*)?(#\S*)?$/);
    const place = placeIn({ search, hash: path.endsWith("/hunt") ? "#hunt" : hash });
    if (place) frame.open(place, false, (text) => setText(message, text));
    else setText(message, NOT_A_LINK);
  };
  const open = html("button", { type: "submit", class: "primary" }, "Open");
  const label = html("label", {}, "Paste a link, or a friend’s result", field);
  frame.dialog("Open a link", [html("form", { class: "by-number", onsubmit }, label, open, message)]);
  field.focus();
}
