"""The Projection interface and the stages that all projections share."""
