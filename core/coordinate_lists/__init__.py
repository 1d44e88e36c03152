"""Lists of coordinates as surveyors save them: finding their layout and reading their points."""
