"""Files for other programs: spreadsheets and GraphML, which `reading` takes back unchanged."""
