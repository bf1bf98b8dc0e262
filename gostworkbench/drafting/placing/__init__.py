"""Where leaders go, and which formats and scales a sheet tries."""
