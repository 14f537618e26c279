// @ts-check
// Where puzzles come from: the stock that the page holds, and beyond that the app's server, if there is one.

/** @import { DealRequest, PuzzleData, StockData } from "../rules/messages.js" */
/** @import { Host } from "./contract.js" */

import { dayName, dayWith } from "../rules/days.js";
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
    /** How many different puzzles the duels of a level have. */
    this.duelCount = 2 * data.stock.duels.hard.length;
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
   * Duels have a stock of their own. Every second time round it, each clue is reversed, which gives another
   * puzzle that is just as hard.
   * @type {(level: string, number: number) => PuzzleData}
   */
  duelPuzzle(level, number) {
    const entries = this.data.stock.duels[level];
    const { rows, ...puzzle } = this.unpacked(entries[number % entries.length]);
    const reversed = rows.map((_, to) => rows.map((row) => row[to]).join(""));
    return { ...puzzle, title: "", rows: number % this.duelCount < entries.length ? rows : reversed };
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
}
