// @ts-check
// How to join the room, and who has.

/** @import { Request } from "../line.js" */
/** @import { Invitation, TeacherView, Welcome } from "../views.js" */

import { html, setAttribute, setText } from "../../board/dom.js";
import { number } from "../../rules/words.js";
import { refill } from "../panes.js";

const STEPS = [
  "Choose an activity and a puzzle.",
  "Open a room, and project its code.",
  "Students scan it, and you press Start.",
];
const SHUT = "Phones cannot join yet: the app is listening on this computer only. Stop it, and run ";
const OFFLINE =
  "This computer is on no network. Join the room’s or start a hotspot, and the code will follow.";

/** @param {Invitation} invitation */
export const shortAddress = ({ link }) => link.replace(/^http:\/\/|\?.*$/g, "");

export function qrCode() {
  const element = html("img", { class: "qr", alt: "QR code of the link to join" });
  /** @param {Invitation | null} invitation */
  function show(invitation) {
    element.hidden = !invitation;
    if (invitation && element.getAttribute("src") !== invitation.qr) element.src = invitation.qr;
  }
  return { element, show };
}

export class Door {
  qr = qrCode();
  address = html("a", { class: "address", target: "_blank" });
  code = html("strong", { class: "room-code" });
  count = html("strong", { class: "joined" });
  names = html("ul", { class: "names", "aria-label": "The latest to join" });
  warning = html("p", { class: "closed-off" });
  hosts = html("select");
  hostChoice = html(
    "label",
    { class: "host-choice" },
    "If phones cannot connect, try another address",
    this.hosts,
  );
  before = html(
    "div",
    { class: "before" },
    html("h2", {}, "A live room for your class"),
    html(
      "ol",
      {},
      STEPS.map((text) => html("li", {}, text)),
    ),
  );
  invitation = html(
    "div",
    { class: "invitation" },
    this.qr.element,
    html("div", {}, "Scan, or go to", this.address, "and type", this.code, this.count),
    this.names,
  );
  element = html("div", { class: "door" }, this.warning, this.before, this.invitation, this.hostChoice);

  /** @param {(request: Request) => void} say */
  constructor(say) {
    this.hosts.onchange = () => say({ type: "invite", host: this.hosts.value || null });
  }

  /**
   * A `command` opens the app to the network, if it is shut.
   * @type {(command: string | null, welcome: Welcome | null, invitation: Invitation | null, view: TeacherView | null) => void}
   */
  show(command, welcome, invitation, view) {
    this.warning.hidden = !command && !invitation?.isOffline;
    refill(this.warning, command, () => (command ? [SHUT, html("code", {}, command)] : [OFFLINE]));
    this.before.hidden = Boolean(view);
    this.invitation.hidden = !view;
    this.hostChoice.hidden = Object.keys(invitation?.hosts ?? {}).length < 2;
    if (!view || !welcome) return;
    const { joined, newest, switches } = view;
    this.qr.show(invitation);
    setAttribute(this.address, "href", invitation?.link);
    setText(this.address, invitation ? shortAddress(invitation) : "");
    setText(this.code, welcome.code);
    setText(this.count, `${number(joined)} joined${switches.locked ? ", and the room is locked" : ""}`);
    refill(this.names, newest, () => newest.map((name) => html("li", {}, html("bdi", {}, name))).reverse());
    refill(this.hosts, [invitation?.hosts, invitation?.chosen], () => optionsFor(invitation));
  }
}

/** @param {Invitation | null} invitation */
function optionsFor(invitation) {
  const option = (/** @type {string[]} */ [host, network]) =>
    html(
      "option",
      { value: host, selected: host === invitation?.chosen ? "" : null },
      `${host} (${network})`,
    );
  return [html("option", { value: "" }, "Automatic"), ...Object.entries(invitation?.hosts ?? {}).map(option)];
}
