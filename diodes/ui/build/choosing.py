"""The recipe for one file, as choices above Build's preview."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import streamlit as st

from diodes.files.reading.choices import (
    COLUMNS_FROM,
    PAIRS,
    ROLES,
    ROWS,
    ROWS_FROM,
    SEPARATORS,
    TEXT_FORMATS,
    UNDECIDED,
    Choices,
    Part,
)
from diodes.files.reading.document import Source
from diodes.ui.build.offer import Offer, offer
from diodes.ui.shell import current
from diodes.ui.shell.exporting import FILE_TURNS

AUTOMATIC = "auto"
ORIENTATIONS = {ROWS_FROM: "Rows are from", COLUMNS_FROM: "Columns are from"}
MARKS_HELP = {
    "wires": "For a wire in a matrix, or a one-way wire in a list, and then for the opposite.",
    "table": "For current, and then for no current.",
}


@dataclass
class Chooser:
    """Holds the choices itself, since a refusal's buttons set them too."""

    part: Part
    source: Source
    encoding: str | None
    choices: Choices = UNDECIDED
    token: str = field(default_factory=current.token)
    _offers: dict[tuple[str | None, str | None], Offer] = field(default_factory=dict)

    @property
    def offer(self) -> Offer:
        if (key := (self.choices.format, self.choices.separator)) not in self._offers:
            with FILE_TURNS:
                self._offers[key] = offer(self.source, self.part, self.encoding, self.choices)
        return self._offers[key]

    def show(self) -> None:
        found, choices = self.offer, self.choices
        with st.container(horizontal=True, gap="xsmall", key=f"choices-{self.part}"):
            self._box(
                f"{self.part.capitalize()} format", found.formats, choices.format, self._format
            )
            separators = {name: name.capitalize() for name in SEPARATORS if found.is_text}
            self._box("Separator", separators, choices.separator, self._field, "separator")
            self._box("Header row", found.headers, choices.header, self._field, "header")
            for place, role in enumerate(ROLES[self.part]):
                column = choices.columns[place] if found.columns and choices.columns else None
                self._box(role.capitalize(), found.columns, column, self._column, place)
            if found.headers and choices.format not in (PAIRS, ROWS):
                self._box("Matrix", ORIENTATIONS, choices.orientation, self._field, "orientation")
            if found.headers:
                self._marks()

    def show_directions(self, is_directed: bool) -> None:
        """One click makes a list of pairs directed, or drops a file's directions."""
        if self.offer.may_be_directed:
            st.toggle(
                "Keep the wires’ directions, as diodes",
                is_directed,
                key=f"choice-directed-{is_directed}-{self.token}",
                help="A pair then conducts only from its first node to its second.",
                on_change=self._field,
                args=(not is_directed, "directed"),
            )

    def adopt(self, choices: Choices) -> None:
        """A reading that a refusal offered, on top of what was chosen before."""
        given = {name: value for name, value in vars(choices).items() if value is not None}
        if choices.format is not None:
            self._format(choices.format)
        self._choose(**given)

    def forget(self) -> None:
        self._choose(**vars(UNDECIDED))

    def _marks(self) -> None:
        def changed() -> None:
            text = st.session_state[key].strip()
            self._choose(marks=tuple(map(str.strip, text.split(","))) if text else None)

        st.text_input(
            "Marks",
            ",".join(self.choices.marks or ()),
            key=(key := f"choice-marks-{self.token}"),
            placeholder="Such as OK,FAIL" if self.part == "table" else "Such as X,O",
            help=MARKS_HELP[self.part],
            on_change=changed,
        )

    def _box(
        self,
        label: str,
        options: Mapping[Any, str],
        chosen: object,
        take: Callable[..., None],
        *more: object,
    ) -> None:
        if not options:
            return
        labels, key = {AUTOMATIC: "Automatic", **options}, f"choice-{label}-{self.token}"
        if chosen is not None:
            labels.setdefault(chosen, str(chosen))

        def changed() -> None:
            value = st.session_state[key]
            take(None if value == AUTOMATIC else value, *more)

        st.selectbox(
            label,
            labels,
            index=list(labels).index(AUTOMATIC if chosen is None else chosen),
            format_func=labels.__getitem__,
            key=key,
            on_change=changed,
        )

    def _format(self, format: str | None) -> None:
        if format in TEXT_FORMATS:
            self._choose(**vars(Choices(format, directed=self.choices.directed)))
        else:
            self._choose(format=format, columns=None)

    def _field(self, value: object, name: str) -> None:
        self._choose(**{name: value})

    def _column(self, column: int | None, place: int) -> None:
        """Columns are chosen all together, so the other roles take free ones, or swap."""
        if column is None:
            self._choose(columns=None)
            return
        roles = len(ROLES[self.part])
        columns = list(self.choices.columns or list(self.offer.columns)[:roles])
        if column in columns:
            columns[columns.index(column)] = columns[place]
        columns[place] = column
        self._choose(columns=tuple(columns))

    def _choose(self, **changes: Any) -> None:
        # New widgets, since a rerun on its way can undo a value that is given to old ones.
        self.choices, self.token = replace(self.choices, **changes), current.token()
