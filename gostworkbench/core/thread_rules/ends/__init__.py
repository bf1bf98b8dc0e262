"""The plain ends of a screw: their fits, keyways, flats and centre holes."""
