// Which room this browser is in, and the key that makes it the same student there.

import { recall, remember, SHARED } from "../../rules/storage.js";

export function codeInAddress() {
  const query = new URLSearchParams(location.search.toLowerCase());
  return query.get("code")?.trim().toUpperCase().slice(0, 16) || null;
}

/** The room that this browser was last in, so that a bare `/join` leads back to the seat. */
export const lastCode = () => recall("room-seat", SHARED)?.code ?? null;

/** In the address, so that a reload leads back. The tab's history keeps the key if storage cannot. */
export function setCode(code) {
  remember("room-seat", { version: 1, code }, SHARED);
  history.replaceState(code && { key: ownKey() }, "", code ? `?code=${code}` : location.pathname);
}

/** One key serves for every room. */
export function ownKey() {
  const key = recall("student", SHARED)?.key ?? history.state?.key ?? freshKey();
  remember("student", { version: 1, key }, SHARED);
  return key;
}

function freshKey() {
  const words = crypto.getRandomValues(new Uint32Array(4));
  return [...words].map((word) => word.toString(16).padStart(8, "0")).join("");
}
