from urllib.parse import urlencode

import streamlit as st

from diodes.board.lesson_messages import StepData
from diodes.ui.board import modes
from diodes.ui.lab import exhibit, own_run, topics
from diodes.ui.shell import page, sharing

with (header := page.header("Lab")):
    topic = topics.chosen_topic()
    st.space("stretch")
with (bar := st.container(key="lab-bar", horizontal=True, vertical_alignment="center")):
    view = topics.chosen_view(topic)
    run = own_run.shown_run(view)
    st.markdown(view.about, width="stretch")
own = run.outcome if run else None
live = run is not None and run.result is None
modes.ADDRESS.show({"query": urlencode(query := topics.query_of(topic, view))})
with header:
    own_run.run_form(view)
    exhibit.downloads(view, own, live=live)
    step: StepData = {"kind": "lab", "query": query, "title": view.about}
    modes.ADD_TO_LESSON.show(step, width="content")
    if panel := sharing.share_panel():
        with panel:
            st.caption("The link opens this figure. Your own runs stay with this browser.")
            sharing.show_page_link(query)
            modes.ADD_TO_LESSON.show(step, key="-phone")
figure, words = st.columns([2, 1], gap="medium")
slot = figure.container(key="lab-figure").empty()
exhibit.chart(slot, view, own, live=live)
with words:
    exhibit.findings(view, own, live=live)
below = st.empty()
if not live:
    with below.container():
        exhibit.numbers(view, own)
with bar:
    own_run.see_it_through(run, lambda so_far: exhibit.chart(slot, view, so_far, live=True))
