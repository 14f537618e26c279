"""The game: human rules, hints, graded puzzles and the contest. Knows nothing of drawing."""
