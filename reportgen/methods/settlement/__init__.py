"""Consolidation settlement of soft clay, after Tsuboi, Tsukamoto and Obayashi."""
