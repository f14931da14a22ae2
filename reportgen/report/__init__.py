"""The report: figures, equations and tables as HTML, and that HTML as PDF."""
