"""Figures from standards and handbooks: CSV files in data/, each naming its source, and their look-ups."""
