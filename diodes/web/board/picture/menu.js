// The menu that saves the board, as it stands, as SVG or PNG. It needs no server.

import { dropdown } from "../controls.js";
import { html } from "../dom.js";
import { themeColours } from "../sketch/canvas.js";
import { composition } from "./composition.js";

const PNG_SCALE = 2;

/** `scene` is what `composition` takes, and `kind` is "SVG" or "PNG". */
export async function savePicture(scene, kind) {
  const text = new XMLSerializer().serializeToString(composition(scene, themeColours()));
  const file = new Blob([text], { type: "image/svg+xml" });
  save(kind === "PNG" ? await rasterised(file) : file, `${stem(scene.puzzle.title)}.${kind.toLowerCase()}`);
}

export function pictureMenu(scene) {
  const menu = dropdown("Picture", () => [
    menu.item("SVG", "sharp at any size", () => savePicture(scene(), "SVG")),
    menu.item("PNG", "opens anywhere", () => savePicture(scene(), "PNG")),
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
