// @ts-check
// Where puzzles come from: the stock that the page holds, and beyond that the app's server, if there is one.

/** @import { DealRequest, PuzzleData, Rivalry, StockData } from "../rules/messages.js" */
/** @import { Host } from "./contract.js" */

import { dayName, dayWith } from "../rules/days.js";
import { puzzleId } from "../rules/record/game.js";
import { Refusal } from "./contract.js";

/** @typedef {StockData["days"][string]} StockEntry */

export const LEVELS = ["easy", "medium", "hard", "expert"];
export const LATEST_EDITION = 2;

/**
 * What a graded puzzle's title says that it is, as in "Hard grid, no. 2-17". Anyone can write such a title.
 * @type {(title: string) => DealRequest | null}
 */
export function requestIn(title) {
  const [, level, second, number] = title.match(/^(Easy|Medium|Hard|Expert) .*, no\. (2-)?(\d{1,10})$/) ?? [];
  return level ? { level: level.toLowerCase(), number: +number, edition: second ? 2 : 1 } : null;
}

/** @param {DealRequest} request */
export const dayOf = ({ level, number, edition }) =>
  edition === LATEST_EDITION ? dayWith(level, number) : null;

export class Supply {
  /** @param {Host} host */
  constructor({ data, app }) {
    this.data = data;
    this.app = app;
    const days = Object.keys(data.stock.days).sort();
    /** How many of each level are in stock, from no. 1. */
    this.count = data.stock.levels.easy.length;
    /** The first and the last day that can be dealt, if there is a limit. */
    this.days = app ? {} : { first: days[0], last: days.at(-1) };
  }

  /** @type {(request: DealRequest) => StockEntry | undefined} */
  stocked(request) {
    const [{ levels, days }, day] = [this.data.stock, dayOf(request)];
    if (request.edition === LATEST_EDITION)
      return day ? days[day] : levels[request.level]?.[request.number - 1];
  }

  /** @type {(entry: StockEntry) => PuzzleData} */
  unpacked([shape, title, table]) {
    const { names, points, wires } = this.data.stock.shapes[shape];
    const rows = names.map((_, from) => table.slice(from * names.length, (from + 1) * names.length));
    return { title, names, points, wires, rows, answer: null, count: null };
  }

  /**
   * Rejects with a `Refusal`.
   * @type {(request: DealRequest) => Promise<PuzzleData>}
   */
  async puzzle(request) {
    const entry = this.stocked(request);
    if (entry) return this.unpacked(entry);
    if (this.app) return (await this.app.ask("deal", request)).json();
    if (!dayOf(request))
      throw new Refusal(
        `This copy has nos. 2-1 to 2-${this.count} of each level. The app has all the others.`,
      );
    const [first, last] = [this.days.first, this.days.last].map((day = "") =>
      dayName(day, { dateStyle: "long" }),
    );
    throw new Refusal(`This copy has the daily puzzles from ${first} to ${last}. Ask for a newer one.`);
  }

  /**
   * The solver's run on a puzzle. Null if there is none to be had.
   * @type {(puzzle: PuzzleData, level: string | null) => Promise<Rivalry | null>}
   */
  async rivalry(puzzle, level) {
    const id = puzzleId(puzzle);
    const own = this.data.own.find((each) => puzzleId(each.puzzle) === id)?.rivalry;
    if (own) return { ...own, guessable: own.guessable && puzzle.answer !== null };
    const request = requestIn(puzzle.title);
    const entry = request && this.stocked(request);
    if (entry && puzzleId(this.unpacked(entry)) === id) {
      const [, , , method, finished, iterations, seconds, guesses] = entry;
      return { run: { method, finished, iterations, seconds, guesses }, guessable: false };
    }
    const reply = this.app?.ask("rival", { puzzle, level }).then((response) => response.json());
    return reply?.catch(() => null) ?? null;
  }
}
