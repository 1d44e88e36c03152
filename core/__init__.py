"""The mathematics, on numpy alone.

Angles are degrees, x is east and y is north, and a point with no answer is NaN.
Modules and names that start with an underscore are internal to the plugin and may change.
"""
