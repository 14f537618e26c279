// @ts-check
// Places in the address of a page that is the game's alone: `#hunt?level=hard&no=17`.

/** @import { Address, Place } from "./contract.js" */

/** @param {Place} place */
export function hashOf({ mode, params }) {
  const query = `${new URLSearchParams(params)}`;
  return `#${mode}${query && `?${query}`}`;
}

/**
 * A query before the hash counts too, as in `?puzzle=LINK` and `?level=hard&no=17#hunt`.
 * @type {(address: {search: string, hash: string}) => Place | null}
 */
export function placeIn({ search, hash }) {
  const [, mode, query] = hash.match(/^#?([^?]*)\??(.*)$/) ?? [];
  const params = Object.fromEntries(new URLSearchParams(query || search));
  return mode || Object.keys(params).length ? { mode: mode || "puzzle", params } : null;
}

/**
 * `base` gives the address at which friends find this page, or null if they cannot.
 * @type {(base: () => string | null) => Address}
 */
export const hashAddress = (base) => ({
  read: () => placeIn(location),
  write(place, replace) {
    const address = location.href.replace(/[?#].*/, "") + hashOf(place);
    history[replace ? "replaceState" : "pushState"](null, "", address);
  },
  onChange: (listener, signal) => addEventListener("popstate", listener, { signal }),
  link(place) {
    const page = base();
    return page && page + hashOf(place);
  },
});
