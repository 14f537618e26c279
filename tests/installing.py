"""A wheel of this checkout, installed read-only with nothing but what it declares."""

import os
import subprocess
import sys
import sysconfig
import venv
from importlib.metadata import Distribution, distribution
from pathlib import Path

from packaging.requirements import Requirement

from tests.support import ROOT

HANG = 300
PIP = (sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check")
OFFLINE = ("--no-deps", "--no-index")
# Permissions bind root only once it gives up the capability to override them.
WITHOUT_OVERRIDE = ("setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override")


class Installed:
    def __init__(self, folder):
        self.prefix = folder / "venv"
        self.site = Path(sysconfig.get_path("purelib", "venv", {"base": self.prefix}))
        subprocess.run(
            [*PIP, "wheel", *OFFLINE, "--no-build-isolation", "--wheel-dir", folder, ROOT],
            check=True,
        )
        venv.create(self.prefix, symlinks=True)
        (wheel,) = folder.glob("*.whl")
        python = self.prefix / "bin" / "python"
        subprocess.run([*PIP, "--python", python, "install", *OFFLINE, wheel], check=True)
        (metadata,) = self.site.glob("diodes-*.dist-info")
        for package in needed_by(Distribution.at(metadata)):
            self.borrow(package)
        subprocess.run(["chmod", "-R", "a-w", self.prefix], check=True)

    def borrow(self, package):
        """Link to the tests' own copy, which saves downloading it again."""
        for name in {file.parts[0] for file in package.files} - {"..", "__pycache__"}:
            if not (self.site / name).exists():
                (self.site / name).symlink_to(package.locate_file(name))

    def command(self, program, *arguments):
        bound = WITHOUT_OVERRIDE if os.geteuid() == 0 else ()
        return [*bound, self.prefix / "bin" / program, *arguments]

    def run(self, program, *arguments, **launch):
        command = self.command(program, *arguments)
        return subprocess.run(command, capture_output=True, text=True, timeout=HANG, **launch)


def needed_by(package):
    """Its requirements, and theirs in turn."""
    found, waiting = {}, [(package, "")]
    while waiting:
        user, extra = waiting.pop()
        for needed in map(Requirement, user.requires or ()):
            if needed.marker is None or needed.marker.evaluate({"extra": extra}):
                for its_extra in {"", *needed.extras}:
                    if (needed.name, its_extra) not in found:
                        found[needed.name, its_extra] = distribution(needed.name)
                        waiting.append((found[needed.name, its_extra], its_extra))
    return found.values()
