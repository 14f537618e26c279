import streamlit as st

from diodes.ui import lesson, shell

shell.enter()
with shell.header("Learn"):
    step = lesson.chosen_step()
st.container(key="lesson").markdown(step.text)
step.show()
