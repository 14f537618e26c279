"""The game as files that need no Python: a site, or one page."""
