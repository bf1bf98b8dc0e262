"""Core geometry as Part shapes. Nothing here knows a document."""
