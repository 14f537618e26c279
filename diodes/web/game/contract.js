// @ts-check
// What a host, the frame and a mode give each other.
//
// The frame keeps the address, the menu, the record of games, the clock, dialogs and sharing. A mode
// turns an address into a deal, and draws the game. A host supplies the data, and says where links lead.

/** @import { Deal, Facts, Game, Outcome, Params } from "../rules/record/game.js" */
/** @import { GameData, PuzzleData } from "../rules/messages.js" */
/** @import { Supply } from "./supply.js" */
/** @import { Store } from "../rules/record/store.js" */

/** A request that cannot be met. The frame shows its message, and the game in hand stays. */
export class Refusal extends Error {}

/**
 * A screen of the game, written in an address as `#hunt?level=hard&no=17`.
 * @typedef {{mode: string, params: Params}} Place
 */

// What a host gives the frame.

/**
 * @typedef {object} Host
 * @property {GameData} data
 * @property {Address} address See `pageAddress` in address.js.
 * @property {App | null} app Null where there is no server, and none of the app's other pages.
 */

/**
 * @typedef {object} Address
 * @property {() => Place | null} read Null if the address names no place.
 * @property {(place: Place, replace: boolean) => void} write
 * @property {(listener: () => void, signal: AbortSignal) => void} onChange For Back and Forward.
 * @property {(place: Place) => string} link For a friend.
 */

/**
 * @typedef {object} App
 * @property {(name: string, request: object) => Promise<Response>} ask One of the requests in
 *   diodes/server/requests.py. Rejects with a `Refusal`.
 * @property {() => PuzzleData | null} drawn What Build has, or null if it is empty.
 * @property {() => boolean} hasDrawn Whether that is the visitor's own work, and not just the example.
 * @property {(page: string, params: Params) => string} href The address of a page, such as "solve".
 */

// What a mode gives the frame. It is listed in modes.js.

/**
 * @typedef {object} Mode
 * @property {string} name As in an address.
 * @property {(params: Params, frame: Frame) => Promise<Deal | null> | Deal | null} deal
 *   The game that an address asks for, or null for a screen with no game, such as a map or a lesson.
 *   It may throw a `Refusal`. It gets no params only when the mode has no game in hand, and the
 *   calendar asks for `{day}`.
 * @property {(deal: Deal) => Invitation} [invitation] How a friend opens this game, in any host.
 * @property {(frame: Frame) => View} view Made when the player enters the mode.
 * @property {(frame: Frame) => Entry[]} entries For the menu's first screen: one or two.
 * @property {(frame: Frame) => Chooser} [chooser] Levels and numbers, one step further.
 * @property {() => Node[]} [help] The content of "How to play".
 * @property {(frame: Frame) => Figure[]} [figures] For the panel of progress, such as a rating.
 * @property {(game: Game) => boolean} [isSound] Checks the `deal.data` and `state` of a game from a
 *   progress file. It may throw.
 */

/**
 * The player may choose the `option` instead, such as a link that includes the answer.
 * @typedef {{params: Params, option?: {label: string, params: Params}}} Invitation
 */

/**
 * @typedef {object} View
 * @property {HTMLElement} element It fills all that the bar leaves, and is a CSS size container's child.
 * @property {(play: Play | null, params: Params) => void} show Called for each new place, and again
 *   whenever the game has changed from outside: in another tab, by a loaded file, or by Play again.
 * @property {HTMLElement} [tools] A button or two for the bar.
 * @property {() => Command[]} [commands] For the menu, such as Restart.
 * @property {(direction: number) => boolean} [step] For a presenter's clicker.
 * @property {() => boolean} [showsClock]
 * @property {() => void} [destroy]
 */

/**
 * `icon` is an SVG path in a box of 24. `done` puts a tick on the entry.
 * @typedef {{label: string, note?: string, params: Params, icon?: string, done?: boolean}} Entry
 */

/**
 * With `numbered`, a form asks for a level and a number, and goes to `{level, no}` as they were typed.
 * @typedef {object} Chooser
 * @property {string} label Such as "New puzzle".
 * @property {Entry[]} entries
 * @property {{label: string, example: string, levels: string[]}} [numbered]
 */

/** @typedef {{name: string, value: string}} Figure */
/** @typedef {{label: string, run: () => void}} Command */

// What the frame gives a mode.

/**
 * @typedef {object} Frame
 * @property {Host} host
 * @property {Supply} supply Where puzzles come from.
 * @property {Store} record Every game so far. rules/record/totals.js derives figures from it.
 * @property {Play | null} play The game on the screen.
 * @property {AbortSignal} signal Aborts when the player leaves the mode.
 * @property {boolean} covered Whether a dialog is open, so that a mode's keys should do nothing.
 * @property {(params: Params, mode?: string) => Promise<void>} go Back returns from there.
 * @property {(title: string) => void} setTitle For a screen with no game.
 * @property {(text: string) => void} notify A short message over the top of the screen.
 * @property {() => void} guard Call it after a press that changes what is under the finger, and the
 *   second tap of a double tap is dropped. `go`, `finish` and dialogs call it themselves.
 * @property {(title: string, content: Node[]) => {close: () => void}} dialog
 * @property {(question: string, yes: string) => Promise<boolean>} confirm
 * @property {() => ResultCard} resultCard The mode places its element.
 * @property {<T>(name: string, fallback: T) => T} option A setting that all tabs share.
 * @property {(name: string, value: unknown) => void} setOption
 */

/**
 * The game in hand. Each change is saved at once. Undo is the mode's own, and goes in its state.
 * @typedef {object} Play
 * @property {Deal} deal
 * @property {any} state What the mode last saved, as JSON with a `version`. Null in a new game.
 * @property {number} seconds The clock stops at the finish, in a hidden tab and under a dialog.
 * @property {number} hints
 * @property {boolean} started Whether the clock has been started.
 * @property {boolean} over Whether this go has finished.
 * @property {boolean} again Whether an earlier go has finished, so that this one counts for nothing.
 * @property {() => void} start Starts the clock, as `save` and `countHint` also do.
 * @property {(state: unknown) => void} save Also after the finish, as for a review's verdicts.
 * @property {() => void} countHint
 * @property {(seconds: number) => void} tick The frame calls it.
 * @property {(outcome: Outcome, facts?: Facts) => void} finish Only the first go's result is recorded.
 * @property {(facts: Facts) => void} addFacts To that result, for what takes a while to work out.
 */

/**
 * The card adds the streak, "played again", Copy result with the link, and Play again.
 * @typedef {{element: HTMLElement, show: (summary: Summary) => void}} ResultCard
 */

/**
 * `facts` and `symbols` are for the pasted result, so they must spoil nothing.
 * @typedef {object} Summary
 * @property {string} [headline]
 * @property {HTMLElement} [banner] It goes under the headline.
 * @property {{name: string, won: boolean, detail: string}[]} awards
 * @property {string[]} facts Short phrases, such as "2:31".
 * @property {string[]} symbols An emoji for each move.
 * @property {Action[]} actions
 */

/** @typedef {{label: string, primary?: boolean} & ({run: () => void} | {href: string})} Action */
