"""The paper's experiments: what they run, how they are run, and what they show."""
