// @ts-check
// What a host calls.

/** @import { Host } from "./contract.js" */

import { GameFrame } from "./frame.js";
import { MODES } from "./modes.js";

/**
 * The host puts the `element` in a parent that has a height. `ready` resolves once a place is shown.
 * @type {(host: Host) => Pick<GameFrame, "element" | "ready" | "step" | "destroy">}
 */
export const mountGame = (host) => new GameFrame(host, MODES);
