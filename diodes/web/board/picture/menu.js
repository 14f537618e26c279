// The menu that saves the board, as it stands, as SVG or PNG. It needs no server.

import { dropdown } from "../controls.js";
import { html } from "../dom.js";
import { themeColours } from "../sketch/canvas.js";
import { composition } from "./composition.js";

const PNG_SCALE = 2;

/** `scene` returns what `composition` takes. */
export function pictureMenu(scene) {
  const saving = (extension, convert) => async () => {
    const shown = scene();
    const picture = composition(shown, themeColours());
    const text = new XMLSerializer().serializeToString(picture);
    save(
      await convert(new Blob([text], { type: "image/svg+xml" })),
      `${stem(shown.puzzle.title)}.${extension}`,
    );
  };
  const menu = dropdown("Picture", () => [
    menu.item(
      "SVG",
      "sharp at any size",
      saving("svg", (file) => file),
    ),
    menu.item("PNG", "opens anywhere", saving("png", rasterised)),
  ]);
  menu.element.classList.add("picture");
  return menu.element;
}

async function rasterised(file) {
  const image = html("img", { src: URL.createObjectURL(file) });
  await image.decode();
  const canvas = html("canvas", { width: image.width * PNG_SCALE, height: image.height * PNG_SCALE });
  canvas.getContext("2d").drawImage(image, 0, 0, canvas.width, canvas.height);
  URL.revokeObjectURL(image.src);
  return new Promise((resolve) => canvas.toBlob(resolve));
}

export function save(file, name) {
  const link = html("a", { href: URL.createObjectURL(file), download: name });
  link.click();
  // Some browsers read the file only once the visitor has said where to put it.
  setTimeout(() => URL.revokeObjectURL(link.href), 600_000);
}

export const stem = (title) =>
  title
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu)
    ?.join("-")
    .slice(0, 60) ?? "puzzle";
