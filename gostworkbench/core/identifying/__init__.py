"""From what calipers give to the standard parts that fit. It knows all three families."""
