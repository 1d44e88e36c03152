"""Helpers that the tests, the benchmark and the demo share."""
