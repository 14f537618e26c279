// @ts-check
// The game's modes, in the menu's order. The first is the way in.

import { duelMode } from "./duel/mode.js";
import { huntMode } from "./hunt/mode.js";
import { learnMode } from "./learn/mode.js";
import { pathMode } from "./path/mode.js";
import { puzzleMode } from "./puzzle/mode.js";

export const MODES = [puzzleMode, pathMode, duelMode, huntMode, learnMode];
