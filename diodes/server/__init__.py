"""What the app's server does without Streamlit: plain routes, and the worker for long work."""
