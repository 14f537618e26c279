"""The methods that look for a placement. They never see a puzzle's answer."""
