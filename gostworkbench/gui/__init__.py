"""The workbench, its commands, task panels and view providers."""
