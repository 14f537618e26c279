from dataclasses import replace

import pytest
from streamlit.testing.v1 import AppTest

import diodes
from diodes.draft.draft import Draft
from diodes.draft.solver import Solver
from diodes.ui.shell.current import Current


def controls():
    from diodes.ui.shell import current
    from diodes.ui.solve.controls import solver_controls

    solver_controls(current.draft())


@pytest.fixture
def page():
    return AppTest.from_function(controls, default_timeout=60).run()


def solver_of(page):
    return page.session_state.current.draft.solver


def test_the_controls_write_to_the_draft_and_follow_it(page):
    page.slider[0].set_value(0.7).run().checkbox[0].check().run()
    assert solver_of(page) == Solver(beta=0.7, measured_only=True)
    given = Solver("paper", seed=2**40, beta=1.875, max_iterations=10**9, min_cut=True)
    page.session_state.current = Current(replace(page.session_state.current.draft, solver=given))
    shown = [*page.run().run().slider, *page.number_input, *page.checkbox]
    assert [each.value for each in shown] == [1.875, 10**9, 2**40, False, False, True]
    assert solver_of(page) == given
    assert solver_of(page.selectbox[0].select("tuned").run()).beta is None


def test_the_baselines_are_listed_only_on_request(page):
    assert len(page.selectbox[0].options) == 4
    assert len(page.toggle[0].set_value(True).run().selectbox[0].options) == 8


def test_a_formula_is_offered_unless_the_network_has_too_many_paths(page):
    def with_formula_of(nodes):
        draft = replace(Draft.of(diodes.generate(nodes=nodes)), solver=Solver("path-sat"))
        page.session_state.current = Current(draft)
        return page.run().toggle[1].set_value(True).run()

    assert (len(with_formula_of(6).get("download_button")), len(page.warning)) == (1, 0)
    assert "too many" in with_formula_of(20).warning[0].value
    assert not page.get("download_button")
