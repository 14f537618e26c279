// @ts-check
// The ready-made lesson: 45 minutes, for students who can read a table.

/** @import { Kind, Lesson } from "../../rules/lesson/lesson.js" */

/** @type {[Kind, Record<string, string>, string, string][]} */
const STEPS = [
  ["room", {}, "Join the room", "Minutes 0–2. Project the code as students arrive."],
  [
    "learn",
    { step: "1" },
    "What a diode does",
    "Minutes 2–4. Place one diode, and then a second. Ask: why did the first change nothing? Listen for: current goes round the other way.",
  ],
  [
    "learn",
    { step: "2" },
    "From the table back to the diodes",
    "Minutes 4–6. Follow the recipe on each table. Watch for students who read the table from column to row.",
  ],
  [
    "room",
    { activity: "race", level: "easy" },
    "A first race",
    "Minutes 6–10. Let everyone finish, with hints. Ask: which clue did you start from? Listen for: no current between neighbours.",
  ],
  [
    "room",
    { activity: "race", level: "medium" },
    "A harder race, and a vote",
    "Minutes 10–20. Forbid hints. When about a third are done, show the class’s diodes. Ask: where do we agree, and where does the solver? Then vote on the direction that divides the class, talk, vote again, and show the reason. Listen for: a clue, and the route that it forces or forbids.",
  ],
  [
    "room",
    { activity: "copies", level: "easy" },
    "Be the solver",
    "Minutes 20–30. Play three rounds, and then let the computer run on. Ask: was your part hard? Did anyone see all the clues? Listen for: no, and no. A copy that keeps losing pushes harder.",
  ],
  [
    "learn",
    { step: "5" },
    "Why reflect?",
    "Minutes 30–32. Step through a reflection, and drag the start about. Ask: why reflect, and not just average? Listen for: averaging succeeds only if it starts near the solution.",
  ],
  [
    "learn",
    { step: "6" },
    "A whole run",
    "Minutes 32–33. Play the run. The error gives no warning that the end is near.",
  ],
  [
    "room",
    { activity: "duel", level: "medium", iterations: "3" },
    "Duel the solver",
    "Minutes 33–38. Take the class’s vote on each wire. Ask: which wire could we work out, and the solver not? Listen for: one that needs two clues together.",
  ],
  [
    "room",
    { activity: "hunt", level: "easy" },
    "Hunt for a fault",
    "Minutes 38–43. Take the class’s vote on each measurement. Ask: which would teach us most? Listen for: one whose reading we cannot predict.",
  ],
  [
    "puzzle",
    { level: "medium", no: "2-1" },
    "One to take home",
    "Minutes 43–45. Share gives this puzzle’s link. Before you leave, download the results: they are under Room, on Class.",
  ],
];

/** @type {Lesson} */
export const FIRST_LESSON = {
  title: "Easy to check, hard to solve",
  steps: STEPS.map(([kind, query, title, note]) => ({ kind, query, title, note })),
};
