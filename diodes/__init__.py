"""Find diodes that match a table of currents.

The names in `diodes.api` are the public API. Everything else may change.
"""

from diodes.model.drawable import Drawable as _Drawable

# They load on first use, so that the command can catch Ctrl-C before anything slow is imported.
TYPE_CHECKING = False

if TYPE_CHECKING:
    from diodes.api import *  # noqa: F403
else:

    def __getattr__(name):
        from importlib import import_module

        if name == "__all__" or not name.startswith("_"):
            api = import_module("diodes.api")
            globals().update({key: getattr(api, key) for key in ("__all__", *api.__all__)})
        if name not in globals():
            raise AttributeError(f"module 'diodes' has no attribute {name!r}")
        return globals()[name]

    def __dir__():
        return sorted({*__getattr__("__all__"), *globals()})


def _render(shown: object, kind: str) -> str | None:
    """Only a notebook pays for importing what draws in it."""
    from diodes.notebook.output import render

    return render(shown, kind)


_Drawable.render = _render
