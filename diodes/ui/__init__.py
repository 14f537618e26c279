"""The pages' parts. The only package that imports Streamlit."""
