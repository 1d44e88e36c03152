"""Map-sheet series: the sheets of a place, their names and their frames."""
