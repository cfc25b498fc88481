"""The direct stiffness method for nodes with one freedom each: a movement or a rotation.

Rigid bars, gear meshes and contacts are exact linear constraints, not stiff springs.
"""

from typing import NamedTuple

import numpy as np
from scipy.linalg import null_space

from .sections import Section


class Element(NamedTuple):
    start: str
    end: str
    stiffness: float
    free_stretch: float = 0.0


class Network:
    def __init__(self, fixed):
        self.elements = []
        self.constraints = [({node: 1.0}, 0.0) for node in fixed]
        self.moved = {}

    def rod(self, start, end, *, E, A, L, free_stretch=0.0):
        """`end` lies on the positive side of `start`. `free_stretch` is from heat or misfit."""
        self.elements.append(Element(start, end, E * A / L, free_stretch))
        return self.elements[-1]

    def shaft(self, start, end, section: Section, *, G=80e9, L=1.0):
        """The defaults serve where statics alone decides the torque."""
        self.elements.append(Element(start, end, G * section.J / L))
        return self.elements[-1]

    def mesh(self, **radii):
        """Two external gears: their pitch circles roll through equal arcs in opposite senses."""
        self.constraints.append((radii, 0.0))

    def rigid_bar(self, **positions):
        """Keep the nodes, at these distances along a bar, on one straight line."""
        (first, x_1), (second, x_2), *others = positions.items()
        for node, x in others:
            self.constraints.append(({first: x_2 - x, second: x - x_1, node: x_1 - x_2}, 0.0))

    def join(self, left, right, gap=0.0):
        self.constraints.append(({left: 1.0, right: -1.0}, gap))

    def solve(self, **loads):
        """Find `moved`, the movement of each node, and return it."""
        nodes = sorted(
            {node for element in self.elements for node in (element.start, element.end)}
            | {node for terms, _ in self.constraints for node in terms}
        )
        assert set(loads) <= set(nodes), f"a load acts on no node: {loads}"

        def vector(terms):
            return np.array([terms.get(node, 0.0) for node in nodes])

        stiffness, force = np.zeros((len(nodes), len(nodes))), vector(loads)
        for element in self.elements:
            stretch = vector({element.start: -1.0, element.end: 1.0})
            stiffness += element.stiffness * np.outer(stretch, stretch)
            force += element.stiffness * element.free_stretch * stretch

        rows = np.array([vector(terms) for terms, _ in self.constraints])
        imposed = np.linalg.lstsq(rows, [value for _, value in self.constraints])[0]
        free = null_space(rows)
        amounts = np.linalg.solve(free.T @ stiffness @ free, free.T @ (force - stiffness @ imposed))
        self.moved = dict(zip(nodes, (imposed + free @ amounts).tolist(), strict=True))
        return self.moved

    def force(self, element):
        """The tension in a rod, or the torque in a shaft."""
        stretch = self.moved[element.end] - self.moved[element.start]
        return element.stiffness * (stretch - element.free_stretch)
