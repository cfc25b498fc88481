"""The state of stress at a point of a round bar that is built in at one end."""

import numpy as np

AXIS, UP, ACROSS = np.eye(3)


def wall_actions(frame, wall="W"):
    """The force and moment that the bar exerts on the outward face of its built-in section."""
    return tuple(
        -np.array([frame.result(wall, f"Rxn{kind}{axis}") for axis in "XYZ"]) for kind in "FM"
    )


def surface_stresses(section, force, moment, outward):
    """Normal stress, and torsional shear as a vector, where the surface faces `outward`."""
    position = section.c * outward
    bending = np.cross(moment * [0, 1 / section.I_y, 1 / section.I_z], position)
    twisting = np.cross(moment * AXIS, position) / section.J
    return force @ AXIS / section.A + bending @ AXIS, twisting


def principal_stresses(normal, shear):
    """All three, largest first, from the normal stress and shear vector on the cross-section."""
    tensor = normal * np.outer(AXIS, AXIS) + np.outer(AXIS, shear) + np.outer(shear, AXIS)
    return np.linalg.eigvalsh(tensor)[::-1]
