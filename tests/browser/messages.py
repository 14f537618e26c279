"""Holds all that crosses between Python and the board to its declared type."""

import json
from typing import get_args

from typeguard import CollectionCheckStrategy, TypeCheckError, check_type

from diodes.ui.board import modes
from diodes.ui.classroom import homework_desk

TYPES = {
    f"diodes_{getattr(module, name).name}": get_args(declared)
    for module in (modes, homework_desk)
    for name, declared in module.__annotations__.items()
}


class Messages:
    def __init__(self):
        self.faults, self._names = [], {}

    def note_data(self, component):
        self._names[component.id] = component.component_name
        data, _ = TYPES[component.component_name]
        self._check(json.loads(component.json or "null"), data)

    def note_widgets(self, widgets):
        for widget in widgets:
            if widget.id in self._names and "report" in (state := json.loads(widget.json_value)):
                _, report = TYPES[self._names[widget.id]]
                self._check(state["report"], report | None if report else None)

    def _check(self, message, declared):
        try:
            check_type(
                message, declared, collection_check_strategy=CollectionCheckStrategy.FIRST_ITEM
            )
        except TypeCheckError as error:
            self.faults.append(f"Not a {declared}: {error}")
