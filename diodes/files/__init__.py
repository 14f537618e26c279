"""Reading and writing. Needs only the model."""
