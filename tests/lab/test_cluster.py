import json
import socket
import sys
from contextlib import ExitStack

import pytest
from distributed import Client

from diodes import InputError
from diodes.lab import workers
from diodes.lab.experiments import Design
from tests.lab.running import PATIENCE, lines_in, rows_in, rows_of_one_thread, started, until

LOOPBACK = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]


def test_a_cluster_that_loses_a_worker_gives_the_same_trials(tmp_path):
    design, out, card = Design("diodes", (6,), 30), tmp_path / "run", tmp_path / "scheduler.json"
    expected = rows_of_one_thread(design)
    with ExitStack() as stack:

        def start(*arguments):
            process = stack.enter_context(started(*arguments))
            stack.callback(process.kill)
            return process

        start("dask", "scheduler", "--port", 0, "--scheduler-file", card, *LOOPBACK)
        worker = ["dask", "worker", "--scheduler-file", card, "--nthreads", 1, "--no-nanny"]
        doomed, _ = (start(*worker, "--name", name, *LOOPBACK) for name in ("doomed", "spared"))
        client = stack.enter_context(Client(scheduler_file=str(card), timeout=PATIENCE))
        client.wait_for_workers(2, PATIENCE)
        address = json.loads(card.read_text())["address"]
        settings = ["--nodes", 6, "--trials", 30, "--scheduler", address, "--out", out]
        command = start("diodes", "experiment", "diodes", *settings)

        # Both hold unfinished batches at the moment of the kill.
        until(lambda: lines_in(out) > 20 and all(client.processing().values()))
        doomed.kill()
        assert lines_in(out) < len(expected)
        assert command.wait(PATIENCE) == 0
        assert len(client.nthreads()) == 1
    assert rows_in(out) == expected


def test_an_address_where_nobody_answers_is_named(monkeypatch):
    monkeypatch.setattr(workers, "PATIENCE", 0.3)
    with socket.socket() as ours:
        ours.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{ours.getsockname()[1]}"
        with pytest.raises(InputError, match=f"answers at '{address}'"), workers.cluster(address):
            pass


def test_without_dask_the_message_names_the_extra(monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    with pytest.raises(InputError, match='"dask" extra'), workers.cluster("unused"):
        pass
