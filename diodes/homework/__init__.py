"""Homework: puzzles for each student of a roster, a site to do them on, and the marks."""
