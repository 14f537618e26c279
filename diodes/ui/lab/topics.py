"""What the Lab offers: topics, the figures of each, and a quick run for each figure."""

from typing import NamedTuple

import streamlit as st

from diodes.lab import claims
from diodes.lab.claims import BY_FIGURE, Claim
from diodes.lab.experiments import Design
from diodes.lab.shipped import VARIANTS


class View(NamedTuple):
    """`results` names the shipped run. Views of one run share the visitor's own run too."""

    label: str
    results: str
    figure: str
    about: str
    special_claims: tuple[Claim, ...] = ()

    @property
    def claims(self) -> tuple[Claim, ...]:
        return self.special_claims or BY_FIGURE[self.figure]


PANELS = "The chance of current between two nodes, how much one diode changes it, and the effort"
TOPICS = {
    "Scaling": [View("Time", "scaling", "scaling", "Time to solve, by the number of nodes")],
    "Hidden": [View("Effort", "hidden", "hidden", "Effort, by the number of hidden cells")],
    "Diodes": [
        View("Effort", "diodes", "diodes", "Effort, by the number of diodes"),
        View("Sensitivity", "diodes", "diodes-panels", PANELS),
    ],
    "Wires": [
        View("Effort", "wires", "wires", "Effort, as wires are pruned in five orders"),
        View("Recursive", "wires", "wires-recursive", "Pruning that cuts off one node at a time"),
        View("Star", "wires", "wires-star", "Pruning that keeps the network in one piece longest"),
    ],
    "Step size": [View("Effort", "beta", "beta", "Speed and limit cycles, by the step size β")],
    "Variants": [
        View(
            "Hidden",
            "hidden-variants",
            "hidden",
            "The paper's variants, by the number of hidden cells",
            (claims.MEASURED_ONLY, claims.VARIANTS),
        ),
        View(
            "Diodes",
            "diodes-variants",
            "diodes",
            "The paper's variants, by the number of diodes",
            (claims.VARIANTS,),
        ),
    ],
    "SAT": [
        View(
            "Time",
            "diodes-exact",
            "diodes",
            "Projection and the exact solver on the same puzzles",
            (claims.EXACT,),
        )
    ],
}
QUICK = {
    "scaling": Design("scaling", (4, 5, 6, 7), 20),
    "hidden": Design("hidden", (4, 6), 15),
    "diodes": Design("diodes", (4, 6), 30),
    "wires": Design("wires", (5,), 4),
    "beta": Design("beta", (6,), 20),
    "hidden-variants": Design("hidden", (4,), 20, methods=VARIANTS),
    "diodes-variants": Design("diodes", (4,), 30, methods=VARIANTS),
    "diodes-exact": Design("diodes", (6,), 20, methods=("paper", "exact")),
}


def chosen_topic() -> str:
    return _choice("Experiment", list(TOPICS), "topic")


def chosen_view(topic: str) -> View:
    views = {view.label: view for view in TOPICS[topic]}
    if len(views) == 1:
        return TOPICS[topic][0]
    return views[_choice("Figure", list(views), "figure", f"-{topic}")]


def query_of(topic: str, view: View) -> dict[str, str]:
    figure = {} if view == TOPICS[topic][0] else {"figure": _in_address(view.label)}
    return {"topic": _in_address(topic), **figure}


def _in_address(label: str) -> str:
    return label.lower().replace(" ", "-")


def _choice(label: str, options: list[str], parameter: str, suffix: str = "") -> str:
    """It starts from the page's address."""
    wanted = _in_address(st.query_params.get(parameter, "")).rstrip(".,;:!?)")
    key = f"lab-{parameter}{suffix}"
    if key not in st.session_state:
        st.session_state[key] = next(
            (it for it in options if _in_address(it) == wanted), options[0]
        )
    chosen = st.segmented_control(
        label,
        options,
        required=True,
        key=key,
        persist_state="session",
        label_visibility="collapsed",
    )
    return chosen or options[0]
