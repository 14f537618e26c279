// @ts-check
// Taking the game away: as one file, or as a site to publish.

/** @import { App, Frame } from "./contract.js" */

import { html } from "../board/dom.js";
import { paragraph } from "./dialog.js";
import { downloadForm } from "./download.js";

/** @type {(frame: Frame, app: App) => void} */
export function openOfflineCopy(frame, app) {
  const offers = [
    { label: "Add this puzzle", puzzle: frame.play?.deal.data.puzzle },
    { label: "Add the puzzle in Build", puzzle: app.hasDrawn() && app.drawn() },
  ].flatMap((offer) => (offer.puzzle ? [{ ...offer, box: html("input", { type: "checkbox" }) }] : []));

  /** @type {(label: string, request: string, name: string) => import("./download.js").Download} */
  const download = (label, request, name) => ({
    label,
    async make(say) {
      say("Making the copy…");
      const puzzles = offers.filter(({ box }) => box.checked).map(({ puzzle }) => puzzle);
      return { file: await app.ask(request, { puzzles }), name };
    },
  });

  frame.dialog("Offline copy", [
    html("p", {}, `The whole game, with ${frame.supply.count} puzzles a level and a year of daily ones.`),
    paragraph("The file", "opens on a computer, with no server and no internet."),
    paragraph("The site", "is a folder for any web host. It installs on a phone. An iPhone needs this one."),
    downloadForm(
      offers.map(({ label, box }) => html("label", {}, box, label)),
      [
        download("Download the file", "page", "diodes.html"),
        download("Download the site", "site", "diodes-site.zip"),
      ],
    ),
  ]);
}
