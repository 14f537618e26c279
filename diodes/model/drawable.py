"""What lets a notebook draw an object. `diodes/notebook/` does the drawing."""

# `import diodes` loads this, so it imports nothing when it runs.
TYPE_CHECKING = False

if TYPE_CHECKING:
    from collections.abc import Callable


class Drawable:
    """The model imports nothing above it, so `diodes/__init__.py` supplies `render`.

    That takes the object and "html" or "svg". If it returns None, the notebook shows the repr.
    """

    render: "Callable[[object, str], str | None]"

    def _repr_html_(self) -> str | None:
        return Drawable.render(self, "html")

    def _repr_svg_(self) -> str | None:
        return Drawable.render(self, "svg")
