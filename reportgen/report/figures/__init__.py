"""Figures: a module for each method, drawing on a `Canvas`."""
