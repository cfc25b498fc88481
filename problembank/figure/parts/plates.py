"""Flat plates seen face on, and what is cut out of them."""

from typing import Annotated

from problembank.figure import obstacles
from problembank.figure.canvas import WHITE, Canvas, circle, half_turn, polygon, polyline
from problembank.figure.keys import Direction, Shade, Side, Text, length
from problembank.figure.parts.members import add_prisms, name_member
from problembank.figure.scene import Scene
from problembank.figure.shading import LIGHT
from problembank.figure.view import UP, Vec, across, moved, run
from problembank.figure.vocabulary import Stage, part

Height = Annotated[float, length(bulge=(0.0, 0.5))]
Diameter = Annotated[float, length(bulge=(0.5, 0.5))]
Radius = Annotated[float, length()]

_SMALLEST_RADIUS = 2.5
_SLANT = 0.5**0.5


@part(Stage.MEMBER)
def plate(
    scene: Scene, route: list[Vec], height: Height, shade: Shade = LIGHT, label: Text = None, side: Side = None
) -> None:
    """A flat bar or frame, its height drawn to scale."""
    add_prisms(scene, route, max(height, 4.0), 3.0, 0.0, shade)
    project = scene.view.project
    edge = [project(moved(point, side or UP, height * 0.45)) for point in route[:2]]
    name_member(scene, edge[0], edge[1], label, side)


@part(Stage.FITTING)
def hole(scene: Scene, at: Vec, diameter: Diameter, label: Text = None, side: Side = None) -> None:
    """A round hole through a plate."""
    x, y = scene.view.project(at)
    radius = max(diameter / 2, _SMALLEST_RADIUS)
    scene.over.append(lambda canvas: canvas.shape(circle((x, y), radius), WHITE))
    scene.obstacles.append(obstacles.box(x - radius, y - radius, x + radius, y + radius, obstacles.LINE))
    dx, dy = scene.heading(side, (_SLANT, -_SLANT))
    scene.label(label, (x + dx * radius, y + dy * radius), side=(dx, dy), grip=0.0)


@part(Stage.FITTING)
def notch(scene: Scene, at: Vec, radius: Radius, side: Direction = UP, label: Text = None) -> None:
    """A semicircular notch in the edge of a plate, on that `side` of the position."""
    x, y = scene.view.project(scene.surface(at, side))
    dx, dy = scene.view.heading(side)
    radius = max(radius, _SMALLEST_RADIUS)
    first, last = (x - dy * radius, y + dx * radius), (x + dy * radius, y - dx * radius)

    def paint(canvas: Canvas) -> None:
        arc = polyline([first]) + half_turn(last, radius, radius, (dx, dy), clockwise=True)
        lip = [(px + dx, py + dy) for px, py in (last, first)]
        canvas.shape(arc + polyline(lip).replace("M", "L") + "z", WHITE, 0)
        canvas.line(arc)

    scene.over.append(paint)
    lean = ((dx + dy) * _SLANT, (dy - dx) * _SLANT)
    scene.label(label, (x - lean[0] * radius, y - lean[1] * radius), side=lean, grip=0.0)


@part(Stage.FITTING)
def slot(scene: Scene, route: list[Vec], height: Height) -> None:
    """A rectangular opening through a plate."""
    start, end = route[0], route[-1]
    up = across(run(start, end)[0])[0]
    corners = [
        scene.view.project(moved(point, up, sense * height / 2))
        for point, sense in ((start, 1), (end, 1), (end, -1), (start, -1))
    ]
    scene.over.append(lambda canvas: canvas.shape(polygon(corners), WHITE))
