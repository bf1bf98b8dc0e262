"""What the sheet of a screw shows of its ends."""
