"""A drive or a pair that stands on the output shaft of another drive."""
