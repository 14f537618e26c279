// @ts-check
// Places in the page's address, as in `#hunt?level=hard&no=17`.

/** @import { Address, Place } from "./contract.js" */

import { fitsServer } from "../rules/link.js";

/** @param {Place} place */
function hashOf({ mode, params }) {
  const query = `${new URLSearchParams(params)}`;
  return `#${mode}${query && `?${query}`}`;
}

/**
 * A query before the hash counts too, as in `?puzzle=LINK` and `?level=hard&no=17#hunt`. It may also
 * name the `mode`, for a link that cannot carry a hash.
 * @type {(address: {search: string, hash: string}) => Place | null}
 */
export function placeIn({ search, hash }) {
  const [, named, query] = hash.match(/^#?([^?]*)\??(.*)$/) ?? [];
  const { mode = named, ...params } = Object.fromEntries(new URLSearchParams(query || search));
  return mode || Object.keys(params).length ? { mode: mode || "puzzle", params } : null;
}

/**
 * It puts the params in the query, which chat programs and redirects keep better than a hash. One that is
 * too long for a server goes in the hash, which is never sent.
 * @type {(page: string, place: Place) => string}
 */
export function linkTo(page, place) {
  const query = `${new URLSearchParams(place.params)}`;
  const link = `${page}${query && `?${query}`}${place.mode === "puzzle" ? "" : `#${place.mode}`}`;
  return fitsServer(link) ? link : page + hashOf(place);
}

/**
 * `page` gives the address at which friends find the game.
 * @type {(page: () => string) => Address}
 */
export function pageAddress(page) {
  // In the app, another page may have taken over the address before the game has left the screen.
  const { pathname } = location;
  const isOurs = () => location.pathname === pathname;
  return {
    read: () => placeIn(location),
    write(place, replace) {
      const address = location.href.replace(/[?#].*/, "") + hashOf(place);
      if (isOurs()) history[replace ? "replaceState" : "pushState"](history.state, "", address);
    },
    onChange: (listener, signal) => addEventListener("popstate", () => isOurs() && listener(), { signal }),
    link: (place) => linkTo(page(), place),
  };
}
