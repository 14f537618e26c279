"""The last release, for measuring beside this code. It runs on the libraries installed here."""

import os
import subprocess
import sys
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory

from tests.browser.harness import Server
from tests.support import ROOT

RELEASE = "e746dc7"
COMPILE = """from diodes.solvers.methods import METHODS, ready
for method in METHODS:
    ready(method)"""


@contextmanager
def released() -> Iterator[Path]:
    """A temporary folder with the release's files, from git's history."""
    command = ["git", "archive", "--format=zip", RELEASE]
    archive = subprocess.run(command, cwd=ROOT, check=True, stdout=subprocess.PIPE).stdout
    with TemporaryDirectory() as folder:
        zipfile.ZipFile(BytesIO(archive)).extractall(folder)
        yield Path(folder)


def environment(folder: Path) -> dict[str, str]:
    """One in which Python imports the folder's own `diodes`, and not the installed one."""
    variables = os.environ | {"PYTHONPATH": str(folder)}
    # With -B, so that a fresh copy stays without bytecode.
    command = [sys.executable, "-B", "-c", "import diodes; print(diodes.__file__)"]
    found = subprocess.check_output(command, cwd=folder, env=variables, text=True).strip()
    if not Path(found).resolve().is_relative_to(folder.resolve()):
        raise RuntimeError(f"Python imports {found}, and not the copy in {folder}.")
    return variables


def server_of(folder: Path) -> Server:
    """Its kernels are compiled first, or it would be compiling them while it is timed."""
    variables = environment(folder)
    subprocess.run([sys.executable, "-c", COMPILE], cwd=folder, env=variables, check=True)
    return Server(folder=folder, env=variables)
