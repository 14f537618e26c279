import shutil
import signal
import sys

import psutil
import pytest
from click.testing import CliRunner

from diodes.cli import main
from diodes.lab import folder
from diodes.lab.experiments import Design
from tests.lab.running import PATIENCE, lines_in, rows_in, rows_of_one_thread, started, until
from tests.support import SAMPLES

SAMPLE = ["hidden", "--nodes", "3", "4", "--trials", "2"]


def experiment(*arguments):
    return CliRunner().invoke(main, ["experiment", *map(str, arguments)])


def contents(out):
    return {path.name: path.read_bytes() for path in out.iterdir() if path.name != folder.LOCK}


@pytest.fixture
def sample(tmp_path):
    return shutil.copytree(SAMPLES / "experiment-v1", tmp_path / "run")


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no SIGINT to send.")
def test_a_run_that_is_killed_and_interrupted_ends_with_the_same_trials(tmp_path):
    design, out = Design("diodes", (4,), 250), tmp_path / "run"
    arguments = ["diodes", "--nodes", 4, "--trials", 250, "--out", out]
    for ending, status in ((signal.SIGKILL, -signal.SIGKILL), (signal.SIGINT, 130)):
        before, command = lines_in(out), started("diodes", "experiment", *arguments, "--workers", 2)
        until(lambda before=before: lines_in(out) > before + 20)
        workers = psutil.Process(command.pid).children()
        command.send_signal(ending)
        assert command.wait(PATIENCE) == status
        until(lambda workers=workers: not any(map(alive, workers)))
        with (out / "trials.csv").open("a") as file:
            file.write("bipartite,,4,4,3,6,pap")
    assert lines_in(out) < 9 * 250

    assert experiment(*arguments, "--workers", 1).exit_code == 0
    assert rows_in(out) == rows_of_one_thread(design)
    assert {"diodes.html", "diodes-panels.html", "points.csv"} < contents(out).keys()


def alive(process):
    try:
        return process.status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False


def test_a_version_1_run_opens_whole_and_is_what_we_would_run_today(sample):
    before = contents(sample)
    result = experiment(
        "--nodes=4", "3", *SAMPLE[:1], "--trials", 2, "--family", "bipartite", "--out", sample
    )
    assert result.exit_code == 0
    assert "Half hidden is twice as hard" in result.stdout
    assert before.items() < contents(sample).items()
    assert rows_in(sample) == rows_of_one_thread(Design("hidden", (3, 4), 2))


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ([*SAMPLE, "--seed", 1], "seed 0 there but 1 here"),
        ([*SAMPLE, "--trials", 3], "trials 2 there but 3 here"),
        ([*SAMPLE, "--nodes", 5], "nodes 3 4 there but 3 4 5 here"),
        ([*SAMPLE, "--method", "tuned"], "methods as usual there but tuned here"),
        (["diodes", *SAMPLE[1:]], "experiment hidden there but diodes here"),
    ],
)
def test_a_folder_with_other_settings_is_refused_and_untouched(sample, arguments, cause):
    before, result = contents(sample), experiment(*arguments, "--out", sample)
    assert (result.exit_code, contents(sample)) == (2, before)
    assert cause in result.stderr


@pytest.mark.parametrize(
    ("name", "damage", "cause"),
    [
        ("settings.json", lambda text: None, "has a trials.csv but no settings.json"),
        ("settings.json", lambda text: text.replace('"version": 1', '"version": 2'), "newer"),
        ("settings.json", lambda text: '{"theme": "dark"}', "not an experiment's settings"),
        ("trials.csv", lambda text: text.replace(",", ";"), "Line 1 is not the header"),
        ("trials.csv", lambda text: text + "mean,,,\n", "Line 42 is not a trial"),
        ("trials.csv", lambda text: text + text.splitlines(True)[1], "Line 42 repeats"),
        (
            "trials.csv",
            lambda text: text.replace("bipartite", "ring", 1),
            "Line 2 belongs to another",
        ),
    ],
)
def test_a_damaged_folder_is_refused_with_the_place(sample, name, damage, cause):
    text = damage((sample / name).read_text())
    (sample / name).unlink()
    if text is not None:
        (sample / name).write_text(text)
    before, result = contents(sample), experiment(*SAMPLE, "--out", sample)
    assert (result.exit_code, contents(sample)) == (2, before)
    assert cause in result.stderr


def test_two_commands_cannot_share_a_folder(sample):
    design = Design("hidden", (3, 4), 2)
    with folder.opened(sample, design, design.plan()):
        result = experiment(*SAMPLE, "--out", sample)
    assert result.exit_code == 2
    assert "Another command is running" in result.stderr


def test_a_file_is_no_folder(sample):
    result = experiment(*SAMPLE, "--out", sample / "trials.csv")
    assert result.exit_code == 2
    assert "Cannot keep the run there" in result.stderr
