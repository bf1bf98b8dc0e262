"""The assembly drawing of a drive or a pair (GOST 2.109), and its parts list (GOST 2.106)."""
