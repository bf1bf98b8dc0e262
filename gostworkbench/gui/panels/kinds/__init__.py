"""The panels of the kinds that need more than their declarations give."""
