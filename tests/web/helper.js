// What a test of the browser's rules needs in Node: storage, a date, samples, and a frame with no DOM.

import { readFileSync } from "node:fs";
import { addressOf, destinationOf } from "../../diodes/web/game/navigation.js";
import { Supply } from "../../diodes/web/game/supply.js";
import { Play } from "../../diodes/web/rules/record/play.js";
import { Store } from "../../diodes/web/rules/record/store.js";

export const gameData = () => JSON.parse(readFileSync(0, "utf8"));
export const sampleText = (name) => readFileSync(new URL(`../samples/${name}`, import.meta.url), "utf8");
export const sample = (name) => JSON.parse(sampleText(name));

class Storage {
  getItem(key) {
    return Object.hasOwn(this, key) ? this[key] : null;
  }
  setItem(key, text) {
    this[key] = text;
  }
  removeItem(key) {
    delete this[key];
  }
}

/** A browser that holds `saved`, by key. It is in use until another is made, or another's `use` is called. */
export function newBrowser(saved = {}) {
  const storage = { localStorage: new Storage(), sessionStorage: new Storage() };
  for (const [key, value] of Object.entries(saved))
    storage.localStorage[`diodes.${key}`] = JSON.stringify(value);
  const use = () => void Object.assign(globalThis, storage);
  use();
  return { ...storage, use };
}

const RealDate = Date;

/** Stops the date at a local time, such as "2026-12-23T23:58". */
export function setTime(time) {
  const now = +new RealDate(time);
  globalThis.Date = class extends RealDate {
    constructor(...parts) {
      super(...(parts.length ? parts : [now]));
    }
    static now = () => now;
  };
}

/** A tab of the browser in use. `go` and `arrive` set `play`, and reject with any refusal. */
export function newTab(modes, host = {}) {
  const record = new Store();
  record.migrate();
  const frame = {
    host: { data: { own: [] }, app: null, ...host },
    supply: host.data && new Supply(host),
    record,
    play: null,
    signal: new AbortController().signal,
    option: (name, fallback) => record.options()[name] ?? fallback,
    setOption: (name, value) => record.setOptions({ [name]: value }),
    guard() {},
    go: (params, mode = (frame.mode ?? modes[0]).name) => frame.arrive({ mode, params }),
    async arrive(place = null) {
      const { mode, deal, params } = await destinationOf(place, modes, frame);
      frame.play?.saveClock();
      Object.assign(frame, { mode, params, play: deal && new Play(record, mode.name, deal) });
      record.tidy();
      return frame.play;
    },
    reload: () => frame.go(frame.play ? addressOf(frame.play.deal) : frame.params),
  };
  return frame;
}

/** Numbers from 0 to 1, the same for the same seed. */
export function seeded(seed) {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

newBrowser();
