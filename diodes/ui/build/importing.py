"""Build's panel for other programs' files: what was given, and what was understood of it."""

from dataclasses import dataclass, field, replace
from typing import Final, NamedTuple

import streamlit as st

from diodes.board.size import check_size
from diodes.draft.draft import Draft
from diodes.files import disk
from diodes.files.reading.choices import UNDECIDED, Ambiguous, Choices, Part
from diodes.files.reading.conversion import Conversion, conversion
from diodes.files.reading.document import Source
from diodes.files.reading.encoding import CODE_PAGES
from diodes.files.writing.exports import FORMATS
from diodes.model.errors import InputError
from diodes.model.puzzle import Puzzle
from diodes.ui.build.choosing import AUTOMATIC, Chooser
from diodes.ui.build.offer import is_table
from diodes.ui.build.preview import preview
from diodes.ui.shell import current, page
from diodes.ui.shell.examples import example
from diodes.ui.shell.exporting import FILE_TURNS
from diodes.ui.shell.text import for_markdown

WIRES: Final = "wires"
TABLE: Final = "table"
ENCODINGS = {AUTOMATIC: "Automatic", "utf-8": "UTF-8", "utf-16": "UTF-16"} | CODE_PAGES
LABELS = {WIRES: "Wires, or a workbook with both", TABLE: "Table"}
EXAMPLES = {WIRES: "…or paste:\nA,B\nB,C", TABLE: "…or paste:\nfrom,to,result\nA,C,1"}
GUIDE = """
Upload or paste your data, and what was understood appears here.
Your puzzle stays as it is until you accept it.

**Wires** are pairs of names, an adjacency matrix or list, or a graph file such as GraphML, GML,
GEXF, Pajek or DOT. In a directed file, each one-way wire gets a diode.

**The table** is a matrix, or rows of from, to and result: 1 for current, 0 for none, and ? or a
blank for hidden. By itself, it goes onto the wires that you have now, and your
diodes stay, as the plan.

Use CSV or a workbook, or paste a table from a spreadsheet, Markdown or a console. The template is
a workbook to fill in.
"""


class Given(NamedTuple):
    wires: Source | Puzzle | None
    table: Source | None
    encoding: str | None
    wires_choices: Choices
    table_choices: Choices


@dataclass
class ImportForm:
    """Holds the files itself, since one may come from Open. `outcome` is that of `given`."""

    files: dict[str, Source] = field(default_factory=dict)
    token: str = field(default_factory=current.token)
    uploads: int = 0
    needs_menus: bool = False
    choosers: dict[Part, Chooser] = field(default_factory=dict)
    given: Given | None = None
    outcome: Conversion | Ambiguous | str | None = None

    def key(self, name: str) -> str:
        return f"import-{name}-{self.token}"


def begin(files: dict[str, Source] | None = None) -> None:
    st.session_state.import_form = ImportForm(files or {})
    st.session_state.opener = False


def begin_with(source: Source) -> None:
    """A file that came alone goes into the slot that its content fits."""
    with FILE_TURNS:
        part = TABLE if is_table(source, (current.puzzle() or example()).network) else WIRES
    begin({part: source})


def is_open() -> bool:
    return "import_form" in st.session_state


def panel() -> None:
    form: ImportForm = st.session_state.import_form
    with page.header("Build"):
        st.download_button(
            "Template",
            _template,
            file_name="diodes-template.xlsx",
            mime=FORMATS[".xlsx"],
            icon=":material/download:",
            on_click="ignore",
        )
        st.space("stretch")
        st.button("Cancel", on_click=_end)
    left, right = st.columns([2, 3], gap="medium")
    with left, st.container(gap="xsmall"):
        for part in (WIRES, TABLE):
            _slot(form, part)
    with right, st.container(key="preview"):
        if (given := _given(form)) != form.given:
            with st.spinner("Reading…"), FILE_TURNS:
                form.outcome, form.given = _outcome(given), given
        with st.container():
            _show_refusal(form)
        with st.container():
            _menus(form)
        if isinstance(form.outcome, Conversion):
            _show_preview(form, form.outcome)


def _menus(form: ImportForm) -> None:
    """They are folded away until a refusal comes with no reading to choose."""
    if form.outcome is None:
        return
    form.needs_menus |= isinstance(form.outcome, str)
    with st.expander("How the files are read", expanded=form.needs_menus):
        for chooser in form.choosers.values():
            chooser.show()
        st.selectbox(
            "Encoding",
            ENCODINGS,
            format_func=ENCODINGS.__getitem__,
            key=form.key("encoding"),
            persist_state="session",
            width=240,
        )
        if any(chooser.choices != UNDECIDED for chooser in form.choosers.values()):
            st.button("Forget my choices", on_click=_forget, args=(form,))


def _forget(form: ImportForm) -> None:
    for chooser in form.choosers.values():
        chooser.forget()


def _slot(form: ImportForm, part: str) -> None:
    if source := form.files.get(part):
        st.markdown(f":small[{LABELS[part]}]")
        with st.container(horizontal=True, vertical_alignment="center", border=True):
            st.text(source.name, width="stretch")
            if (other := TABLE if part == WIRES else WIRES) not in form.files:
                label, key = f"Use as the {other}", form.key(f"move-{part}")
                st.button(label, key=key, on_click=_move, args=(form, part, other))
            st.button("Remove", key=form.key(f"remove-{part}"), on_click=_remove, args=(form, part))
        return
    # A fresh uploader after each file, so that the same one can be given again.
    key = form.key(f"{part}-{form.uploads}")
    st.file_uploader(
        LABELS[part],
        key=key,
        on_change=_take,
        args=(form, part, key),
        max_upload_size=disk.MAX_BYTES // 10**6,
    )
    st.text_area(
        f"Pasted {part}",
        placeholder=EXAMPLES[part],
        key=form.key(f"pasted-{part}"),
        height=116,
        label_visibility="collapsed",
        persist_state="session",
    )


def _show_refusal(form: ImportForm) -> None:
    outcome = form.outcome
    if outcome is None:
        st.markdown(GUIDE)
    elif isinstance(outcome, str):
        st.error(for_markdown(f"{outcome} Your puzzle is unchanged."))
    elif isinstance(outcome, Ambiguous):
        st.warning(for_markdown(outcome.question))
        for number, (words, choices) in enumerate(outcome.readings):
            st.button(
                for_markdown(f"Read it {words}"),
                key=form.key(f"reading-{number}"),
                on_click=form.choosers[outcome.part].adopt,
                args=(choices,),
                wrap=True,
            )


def _show_preview(form: ImportForm, found: Conversion) -> None:
    with st.container():
        if chooser := form.choosers.get(WIRES):
            chooser.show_directions(found.puzzle.answer is not None)
    preview(found, _accept)


def _given(form: ImportForm) -> Given:
    def source(part: str) -> Source | None:
        text = st.session_state.get(form.key(f"pasted-{part}"), "")
        return form.files.get(part) or (Source(f"Pasted {part}", text) if text.strip() else None)

    wires, table = source(WIRES), source(TABLE)
    encoding = st.session_state.get(form.key("encoding"), AUTOMATIC)
    encoding = None if encoding == AUTOMATIC else encoding
    wires_choices = _choices(form, WIRES, wires, encoding)
    has_both = wires is not None and form.choosers[WIRES].offer.holds_table
    table_choices = _choices(form, TABLE, table or (wires if has_both else None), encoding)
    puzzle = replace(own, answer=None) if table and (own := current.puzzle()) else None
    return Given(wires or puzzle, table, encoding, wires_choices, table_choices)


def _choices(form: ImportForm, part: Part, source: Source | None, encoding: str | None) -> Choices:
    """Those made for one file would misread the next, so they go with it."""
    chooser = form.choosers.pop(part, None)
    if source is None:
        return UNDECIDED
    if chooser is None or (chooser.source, chooser.encoding) != (source, encoding):
        chooser = Chooser(part, source, encoding)
    form.choosers[part] = chooser
    return chooser.choices


def _outcome(given: Given) -> Conversion | Ambiguous | str | None:
    wires, table = given.wires, given.table
    if wires is None:
        return "The board is empty, so this table needs its wires too." if table else None
    try:
        found = conversion(
            wires,
            table,
            given.encoding,
            needs_table=False,
            wires_choices=given.wires_choices,
            table_choices=given.table_choices,
        )
        check_size(len(found.puzzle.network.nodes))
    except Ambiguous as question:
        # Its traceback would keep all that was read of the files.
        return question.with_traceback(None)
    except InputError as error:
        if isinstance(wires, Puzzle):
            return f"{error} With no wires given, the table is read against those on the board."
        return str(error)
    if isinstance(wires, Puzzle):
        notice = "No wires were given, so these are the ones on the board."
        return Conversion(found.puzzle, (notice, *found.notices))
    return found


def _take(form: ImportForm, part: str, key: str) -> None:
    if file := st.session_state.get(key):
        form.files[part] = Source(file.name, file.getvalue())


def _move(form: ImportForm, part: str, other: str) -> None:
    if part in form.files:
        form.files[other] = form.files[part]
        _remove(form, part)


def _remove(form: ImportForm, part: str) -> None:
    form.files.pop(part, None)
    form.uploads += 1


def _accept() -> None:
    form: ImportForm | None = st.session_state.get("import_form")
    # The click may bring an edit with it, and that has not been shown yet.
    if form and _given(form) != form.given:
        st.session_state.notice = "That edit had not been read yet. Check the new preview first."
    elif form and isinstance(form.outcome, Conversion):
        found, draft = form.outcome.puzzle, current.draft()
        current.replace_with(draft.importing(found) if draft else Draft.imported(found))
        _end()


def _end() -> None:
    if form := st.session_state.pop("import_form", None):
        for part in (WIRES, TABLE):
            st.session_state.pop(form.key(f"pasted-{part}"), None)


def _template() -> bytes:
    from diodes.files.writing.workbook import template

    return template()
