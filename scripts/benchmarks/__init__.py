"""Each module has ``run(folder)``, which makes its data there and calls `_timing.compare`."""
