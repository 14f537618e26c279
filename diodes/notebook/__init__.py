"""Puzzles, results, verifications, analyses and histories as a notebook shows them."""
