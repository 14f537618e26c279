"""Other people's files: bytes → text → a grid or a graph → wires and a table."""
