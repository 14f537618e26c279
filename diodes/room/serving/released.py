"""Turns a room of version 1 into one of today's.

Version 1 kept totals in place of most votes and mends. Those totals are carried over as they are.
"""

from typing import Any, TypeAlias

import msgspec

from diodes.board.payload import puzzle_from
from diodes.game.hunt.hunt import Hunt
from diodes.room.activities.mends import HAIR, cost_of
from diodes.room.activities.turns import Turn, suspects_after, telling_cells

Json: TypeAlias = dict[str, Any]


def upgraded(room: Json) -> Json:
    activity, roster = room["activity"], room["roster"]
    # Its clock ran by the calendar, so the last time that was recorded stands in for a reading.
    attempts = (activity or {}).get("attempts", {}).values()
    times = (time for it in attempts for time in (it["movedAt"], it["solvedAt"] or 0))
    seconds = max([room["clock"]["before"], *times])
    activities = []
    match activity and activity["kind"]:
        case "race":
            activities.append(_race(activity, roster, seconds))
        case "copies":
            activities.append(_copies(activity))
        case "hunt":
            activities.append(_hunt(activity))
    return room | {"clock": {"seconds": seconds}, "activities": activities, "carried": room["past"]}


def _arrivals(*records: Json) -> dict[str, float]:
    return {student: 0 for record in records for student in record}


def _ballot(number: int, topic: str, is_open: bool, choices: Json) -> Json:
    votes = {student: {"choice": choice} for student, choice in choices.items()}
    state = "open" if is_open else "closed"
    return {"number": number, "topic": topic, "state": state, "votes": votes}


def _race(race: Json, roster: Json, seconds: float) -> Json:
    attempts, debates = race["attempts"], []
    ballots: list[Json] = []
    for debate in race["debates"]:
        stage, numbers = debate["stage"], []
        has_second = bool(debate["votes"][1]) or stage not in ("vote", "talk")
        for turn, votes in enumerate(debate["votes"][: 1 + has_second]):
            choices = {student: [int(vote)] for student, vote in votes.items()}
            is_open = turn == has_second and stage == ("vote", "revote")[turn]
            numbers.append(len(ballots))
            ballots.append(_ballot(len(ballots), "arc", is_open, choices))
        slide = debate["slide"] if stage == "reason" else None
        state = {"slide": slide, "wasExplained": stage == "reason", "isOver": stage == "over"}
        debates.append(debate | state | {"ballots": numbers})
    return race | {
        "arrivals": _arrivals(attempts, *(ballot["votes"] for ballot in ballots)),
        "attempts": {student: it | {"revision": it["moves"]} for student, it in attempts.items()},
        "wins": _wins(race, roster),
        "ballots": ballots,
        "debates": debates,
        "wasRevealed": race["revealed"],
        "closedAt": seconds if race["revealed"] else None,
    }


def _wins(race: Json, roster: Json) -> Json:
    """Each is held against the whole room, as then. A class that had won has still won."""
    solved = {name: it for name, it in race["attempts"].items() if it["solvedAt"] is not None}
    students, rival = sum(not it["removed"] for it in roster["students"]), race["rival"]
    if race["classWon"]:
        times = (it["solvedAt"] for it in solved.values() if it["place"])
        ahead = sum(time < rival["seconds"] or not rival["finished"] for time in times)
        students = min(students, 2 * ahead)
    return {
        student: {
            "at": attempt["solvedAt"],
            "students": students,
            "outcome": "counted" if attempt["place"] else "too late",
        }
        for student, attempt in sorted(solved.items(), key=lambda each: each[1]["place"] or 0)
    }


def _copies(copies: Json) -> Json:
    now, order, mends, run_on = (copies[key] for key in ("now", "order", "mends", "runOn"))
    least = [*map(cost_of, now["x"], now["cheapest"])]
    arrivals = _arrivals(copies["tallies"], mends)
    hands = {student: order[int(student) % len(order)] for student in arrivals}
    totals = {student: [it["mends"], it["cheapest"]] for student, it in copies["tallies"].items()}
    deals: list[Json] = [{"least": [], "isOpen": False, "error": it} for it in copies["errors"]]
    if copies["isOpen"]:
        deals.append({})
    else:
        # This round is in the totals already, and is about to be derived from its mends.
        for student, mend in mends.items():
            totals[student][0] -= 1
            totals[student][1] -= mend["cost"] <= least[hands[student]] + HAIR
    deals[-1] |= {"least": least, "hands": hands, "mends": mends}
    if run_on:
        diodes = [arc for arc, value in enumerate(run_on["estimates"][-1]) if value >= 0.5]
        run_on = run_on | {"solution": diodes if run_on["solved"] else None}
    records = {"arrivals": arrivals, "deals": deals, "carried": totals}
    return copies | records | {"latest": copies["before"], "runOn": run_on}


def _hunt(hunt: Json) -> Json:
    stage, tallies, plan = hunt["stage"], hunt["tallies"], puzzle_from(hunt["data"])
    assert plan
    case = Hunt(plan, hunt["mostFaults"], hunt["secret"]["seed"])
    suspects = suspects_after(case, msgspec.convert(hunt["turns"], list[Turn]))
    topic = "faults" if stage == "declare" else "cell"
    return hunt | {
        "arrivals": _arrivals(tallies, hunt["votes"]),
        "ballots": [_ballot(0, topic, stage != "over", hunt["votes"])],
        "telling": {"0": telling_cells(suspects)},
        "gaveUp": stage == "over" and not any(turn["isRight"] for turn in hunt["turns"]),
        "carried": {
            name: (it["votes"], it["telling"], it["named"]) for name, it in tallies.items()
        },
    }
