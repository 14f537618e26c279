"""A result as one line of JSON, and the placement read back from one."""

import json
from typing import Any

from diodes.model.errors import InputError
from diodes.model.network import Network, Placement
from diodes.model.result import Analysis, Result


def result_line(result: Result) -> str:
    keys = {
        "status": result.status,
        "method": result.method,
        "blocked": result.blocked,
        "iterations": result.iterations,
        "seconds": round(result.seconds, 6),
        "conflict": result.conflict,
    }
    return json.dumps(keys | _remarks(result), default=list)


def analysis_line(analysis: Analysis) -> str:
    keys = {
        "status": analysis.status,
        "unique": analysis.unique,
        "always_blocked": analysis.always_blocked,
        "always_open": analysis.always_open,
        "table": analysis.table and analysis.table.rows,
        "fewest_diodes": analysis.fewest_diodes,
        "most_diodes": analysis.most_diodes,
        "conflict": analysis.conflict,
    }
    return json.dumps(keys | _remarks(analysis), default=list)


def _remarks(verdict: Result | Analysis) -> dict[str, object]:
    """The keys that only some verdicts have."""
    remarks = {"minimal": verdict.minimal, "doubted": verdict.doubted, "reason": verdict.reason}
    return {key: value for key, value in remarks.items() if value is not None}


def placement_in(keys: dict[str, Any], network: Network) -> Placement | None:
    if "blocked" not in keys:
        raise InputError('This is not a result file: the key "blocked" is missing.')
    return None if keys["blocked"] is None else network.placement(keys["blocked"])
