"""A folder for each toolbox group, a file for each algorithm. The provider finds them."""
