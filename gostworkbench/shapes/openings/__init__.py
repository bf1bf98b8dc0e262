"""Exact faces of what is cut into a turned body: keyed and shaped bores, and pockets."""
