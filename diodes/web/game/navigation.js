// @ts-check
// From a place to what is on the screen: a mode, and perhaps a game in hand. No DOM here.

/** @import { Frame, Mode, Place } from "./contract.js" */
/** @import { Deal, Game, Params } from "../rules/record/game.js" */

import { isTrimmed, puzzleId } from "../rules/record/game.js";
import { Refusal } from "./contract.js";

/** @typedef {{mode: Mode, deal: Deal | null, params: Params}} Destination */

const GONE = "That game is not in this browser. To pass a game on, use the link that Share gives.";
// Chat programs and newsletters add these to a link.
const TRACKING = /^(utm_\w+|fbclid|gclid|igshid)$/;

/** @type {(deal: Deal) => Params} */
export const addressOf = (deal) => deal.address ?? { game: deal.id };

/** @type {(one: Params, other: Params) => boolean} */
export const sameParams = (one, other) =>
  Object.keys({ ...one, ...other }).every((name) => one[name] === other[name]);

/**
 * Null asks for the way in: a teacher's first puzzle, or else the game in hand, or else the first puzzle.
 * @type {(place: Place | null, modes: Mode[], frame: Frame) => Promise<Destination>}
 */
export async function destinationOf(place, modes, frame) {
  const named = (/** @type {string | undefined} */ name) => modes.find((mode) => mode.name === name);
  const params = Object.fromEntries(
    Object.entries(place?.params ?? {}).filter(([name]) => !TRACKING.test(name)),
  );
  const isBare = !Object.keys(params).length;
  const asked = named(place?.mode);
  const mode = asked ?? modes[0];
  const [first] = frame.host.data.own;
  if (isBare && mode.name === "puzzle" && first && !frame.record.get(puzzleId(first))) {
    return destinationOf({ mode: mode.name, params: { own: "1" } }, modes, frame);
  }
  const kept = frame.record.games(asked?.name).filter((game) => named(game.mode) && !isTrimmed(game));
  const isNamed = (/** @type {Game} */ { deal }) =>
    deal.id === params.game || sameParams(addressOf(deal), params);
  // A recorded game needs no dealing, so it opens at once and with no server.
  const game = isBare ? kept[0] : kept.find(isNamed);
  if (game) return { mode: named(game.mode) ?? mode, deal: game.deal, params: addressOf(game.deal) };
  if ("game" in params) throw new Refusal(GONE);
  const deal = await mode.deal(params, frame);
  return { mode, deal, params: deal ? addressOf(deal) : params };
}
