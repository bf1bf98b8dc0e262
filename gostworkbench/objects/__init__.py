"""Document objects: parts, drives, sketches and sheets. They work without a GUI."""
