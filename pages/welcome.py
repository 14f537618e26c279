import streamlit as st

from diodes.ui import shell

STEPS = {
    "build": "Draw a network or generate one. Place diodes, and hide some of what they do.",
    "solve": "Watch divide and concur find diodes from the table alone.",
    "verify": "Check any placement against the table, with a reason for every cell.",
}

shell.enter()
st.title("Diodes", anchor=False)
st.markdown(
    "A diode lets current along a wire one way and blocks the other. A table says between which "
    "nodes current gets through. **Where are the diodes?**"
)
for column, (page, summary) in zip(st.columns(3, border=True), STEPS.items(), strict=True):
    with column:
        st.write(summary)
        shell.lead_on(page.capitalize(), page, primary=page == "solve")
