"""A person's work on Build, Solve and Verify: one document, with its file and its addresses."""
