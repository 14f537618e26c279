"""What a puzzle is, and what solves it. Knows nothing of solvers, files or pages."""
