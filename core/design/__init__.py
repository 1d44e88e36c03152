"""Projections fitted to an area or to measured points: designing, choosing and identifying them."""
