"""Static expansion of a sand pile, by soil–water coupled finite elements."""
