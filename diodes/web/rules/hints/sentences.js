// Every sentence of a hint. diodes/game/sentences.py reads the same object, so it must stay JSON.

// biome-ignore format: JSON needs its quotes, and no comma at the end.
const SENTENCES = {
  "solved": "Your diodes make every clue true. You have solved it!",
  "too_large": "This puzzle is too large to find a hint in time.",
  "impossible": "No placement can match this table.",
  "conflict": "These measurements cannot all hold: {cells}.",
  "measurement": "the {value} {span}",
  "no_room": "The network has no room for that many.",
  "given_stay": "The given directions cannot change.",
  "count_asked": "The puzzle asks for {count}.",

  "span": "from {source} to {target}",
  "blocked": "blocked",
  "open": "open",
  "marked": "{arc} {state}",
  "arc_is": "{arcs} is {state}.",
  "arcs_are": "{arcs} are {state}.",
  "more": "{count} more",
  "through": "through {nodes}",
  "along_wire": "along their wire",

  "look_at_one": "Current must get {span}. Which ways are left for it?",
  "look_at_zero": "No current may get {span}. How far can it already get?",
  "look_at_neighbours": "No current may get {span}, and those two share a wire.",
  "look_at_links": "No current may get {span}, yet it must get {links}. Put those together.",
  "look_at_wire": "Look at the wire between {tail} and {head}.",

  "must_get": "Current must get {span}.",
  "somehow": "Current somehow gets {links}.",
  "every_way": "Every way uses {arc}, so it is open.",
  "every_way_left": "Every way that is left uses {arc}, so it is open.",
  "would_leak": "If {arc} were open, current would leak {span} {way}.",
  "would_leak_too": "If {arc} were open too, current would leak {span} {way}.",
  "so_blocked": "A clue forbids that, so {arc} is blocked.",
  "barred_by_table": "It cannot pass {node}, since none may get {span}.",
  "barred_by_leak": "If it passed {node}, current would get {link}. It already gets {known}, so it would leak {span}, which a clue forbids.",
  "barred_as_seen": "As we saw, it cannot pass {nodes}.",

  "what_if": "No single rule gives a move here. What if {arc} were {state}? Try it, and follow it through.",
  "suppose": "Suppose {arc} is {state}.",
  "still_with": "Still with {mark}:",
  "no_way_left": "No way is left for it.",
  "then_leaks": "Then current would leak {span} {way}, which a clue forbids.",
  "cannot_be": "So {arc} cannot be {state}.",

  "wrong": "One of your marks is wrong.",
  "you_have": "You have {mark}.",
  "so_wrong": "So that mark is wrong.",
  "never": "No solution has {mark}.",
  "never_with_marks": "With your other marks as they are, no solution has {mark}.",
  "always": "Every solution has {mark}.",
  "always_with_marks": "Every solution that keeps your marks has {mark}.",
  "by_search": "No short chain of rules was found for this: it took solving the whole puzzle.",
  "count_so_far": "The puzzle asks for {count}, and you have placed {placed}.",

  "nothing_forced": "Nothing is forced here: every unmarked direction can still go either way.",
  "needs_more": "The puzzle asks for {count}, so it needs more.",
  "choose": "Current leaks {span} {way}. You can choose how to stop it.",
  "one_choice": "Here is one choice that works.",
  "given_choices": "This follows from your earlier choices; other solutions differ here.",

  "block": "Block {arc}: put a diode next to {tail}, on its wire to {head}.",
  "mark_open": "Mark {arc} as open, so that you can build on it.",
  "clear_diode": "Take away the diode against {arc}.",
  "clear_open": "Take away the open mark on {arc}."
};

/** One pass, so that a name with braces in it stays as it is. */
export const say = (key, words = {}) => SENTENCES[key].replace(/\{(\w+)\}/g, (_, name) => words[name]);
