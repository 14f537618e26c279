// @ts-check
// Keeps a teacher's assignment files in their browser, so that a reload loses none. It draws nothing.

/** @import { KeeperData, KeeperReport, KeptAssignment } from "../rules/messages.js" */

import { forgetShared, recall, remember, SHARED, sharedKeys } from "../rules/storage.js";

const [PREFIX, VERSION] = ["assignment.", 1];

/**
 * The names of those that storage would not take. They last until the tab is left, so that asks first.
 * @type {Set<string>}
 */
const refused = new Set();
addEventListener("beforeunload", (event) => refused.size && event.preventDefault());

/** @returns {KeptAssignment[]} The newest first. */
function allKept() {
  const saves = sharedKeys(PREFIX).map((key) => recall(key, SHARED));
  return saves
    .filter(
      (it) =>
        it?.version === VERSION && [it.name, it.label, it.packed].every((text) => typeof text === "string"),
    )
    .sort((one, other) => other.at - one.at)
    .map(({ name, label, packed }) => ({ name, label, packed }));
}

export default class Assignments {
  told = "";

  /** @param {{report: (state: KeeperReport) => void}} host */
  constructor(host) {
    this.host = host;
  }

  /** @param {KeeperData} data */
  update({ session, keep, wanted, forget }) {
    for (const name of forget) {
      forgetShared(PREFIX + name);
      refused.delete(name);
    }
    if (keep && !remember(PREFIX + keep.name, { version: VERSION, at: Date.now(), ...keep }, SHARED))
      refused.add(keep.name);
    const kept = allKept();
    /** @type {KeeperReport} */
    const report = {
      session,
      labels: Object.fromEntries(kept.map(({ name, label }) => [name, label])),
      wanted: kept.find(({ name }) => name === wanted) ?? null,
      refused: [...refused],
    };
    if (this.told === JSON.stringify(report)) return;
    this.told = JSON.stringify(report);
    this.host.report(report);
  }
}
