"""The parts that a figure is made of, a family to a module."""
