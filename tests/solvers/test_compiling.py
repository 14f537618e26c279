import os
import tempfile

import pytest

from diodes.solvers.compiling import _private_folder


@pytest.mark.skipif(not hasattr(os, "getuid"), reason="Windows has a temporary folder per user.")
def test_kernels_are_never_loaded_from_a_folder_that_others_can_write(tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    folder = _private_folder()
    assert folder == _private_folder()
    folder.chmod(0o777)
    with pytest.raises(PermissionError):
        _private_folder()
    folder.chmod(0o700)
    folder.symlink_to(folder.rename(tmp_path / "elsewhere"))
    with pytest.raises(PermissionError):
        _private_folder()
