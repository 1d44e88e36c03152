"""Nautical charts, variable-scale maps and maps of other bodies."""
