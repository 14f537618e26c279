"""The browser's modules, run in Node."""

import datetime
import json
import os
import shutil
import subprocess

import pytest

from diodes.standalone.content import game_data
from diodes.standalone.stock import shipped_stock
from tests.support import ROOT

GAME_DATA = game_data(shipped_stock(datetime.date(2026, 12, 23)))
CALL = """
import {{ readFileSync }} from "node:fs";
import "{helper}";
const result = await ({function})(JSON.parse(readFileSync(0, "utf8")));
process.stdout.write(JSON.stringify(result ?? null));
"""


def run_node(*arguments, given=""):
    if not shutil.which("node"):
        (pytest.fail if os.environ.get("CI") else pytest.skip)("Node.js is not installed.")
    done = subprocess.run(
        ["node", *arguments],
        input=given,
        capture_output=True,
        encoding="utf-8",
        cwd=ROOT / "diodes" / "web",
        timeout=300,
        check=False,
    )
    if done.returncode:
        pytest.fail(done.stdout + done.stderr, pytrace=False)
    return done.stdout


def evaluate(function, argument=None):
    """Like Playwright's. The function may `await import("./rules/circuit.js")`."""
    script = CALL.format(helper=(ROOT / "tests" / "web" / "helper.js").as_uri(), function=function)
    return json.loads(run_node("--input-type=module", "-e", script, given=json.dumps(argument)))


def in_module(module, function, given):
    """`function` gets the exports of a module in `diodes/web`, and `given`."""
    return evaluate(f'async (given) => ({function})(await import("./{module}"), given)', given)
