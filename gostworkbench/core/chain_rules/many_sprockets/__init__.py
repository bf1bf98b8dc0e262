"""The drive with three to eight sprockets."""
