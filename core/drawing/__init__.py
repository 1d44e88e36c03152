"""Cutting, densifying and the drawings built on them."""
