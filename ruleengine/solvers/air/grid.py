"""The cells of a tube: one for the source's zone, and on each side cells that grow with the distance.

The zone keeps its physical length on every grid, so what people beside a fire breathe does not depend on
where the fire falls within a cell.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from ..arrays import Floats
from .case import FlowCase

FEWEST_CELLS = 16
REFINEMENT = 4.0  # cells beside the zone are this many times shorter than those far from it
REFINED_REACH = 40.0  # m, over which half of the extra cells per metre fade
GHOSTS = 2  # cells of outside air beyond each portal, which spare the loops a test for the ends


def stretched(distance: Floats) -> Floats:
    """Distance from the zone, on the scale on which the cells are even."""
    return distance + (REFINEMENT - 1) * REFINED_REACH * np.log1p(distance / REFINED_REACH)


def unstretched(wanted: Floats) -> Floats:
    distance = wanted / REFINEMENT
    for _ in range(6):  # Newton's method, which approaches from below
        distance += (wanted - stretched(distance)) / (1 + (REFINEMENT - 1) / (1 + distance / REFINED_REACH))
    return distance


def _graded(length: float, cells: int) -> Floats:
    """The distances of one side's faces from the zone."""
    return np.append(unstretched(np.linspace(0.0, stretched(np.array(length)), cells + 1)[:-1]), length)


class SideCells(NamedTuple):
    """The cells on one side of the zone, in the order of their distance from it."""

    first: int
    direction: int
    centres: Floats  # distances from the zone's edge, and infinity after the last
    per_gap: Floats  # 1 over the way from each of them to the next


@dataclass(frozen=True)
class Layout:
    length: float
    zone_start: float
    zone_end: float
    cells_before: int  # also the index of the zone's cell
    cells_after: int

    @property
    def cells(self) -> int:
        return self.cells_before + 1 + self.cells_after

    @cached_property
    def faces(self) -> Floats:
        before = self.zone_start - _graded(self.zone_start, self.cells_before)[::-1]
        after = self.zone_end + _graded(self.length - self.zone_end, self.cells_after)
        return np.concatenate([before, after])

    @cached_property
    def centres(self) -> Floats:
        return (self.faces[1:] + self.faces[:-1]) / 2

    @cached_property
    def sides(self) -> tuple[SideCells, SideCells]:
        def side(distances: Floats, direction: int) -> SideCells:
            centres = np.append(distances, math.inf)
            return SideCells(self.cells_before + direction, direction, centres, 1 / np.diff(centres))

        before, after = self.centres[: self.cells_before], self.centres[self.cells_before + 1 :]
        return side(self.zone_start - before[::-1], -1), side(after - self.zone_end, 1)


def lay_out(case: FlowCase) -> Layout:
    return _layout(case.tube.length, case.source.position, case.source.length, case.cell_size)


@lru_cache(maxsize=256)
def _layout(length: float, position: float, zone: float, cell_size: float) -> Layout:
    start = min(max(position - zone / 2, 0.0), length - zone)
    sides = stretched(np.array([start, length - zone - start])).tolist()
    size = min(cell_size, sum(sides) / FEWEST_CELLS)
    # A stub of under half a cell joins the zone: a sliver of a cell would force a tiny step.
    before, after = (math.ceil(round(side / size, 6)) if side > size / 2 else 0 for side in sides)
    return Layout(length, start if before else 0.0, start + zone if after else length, before, after)


class Grid(NamedTuple):
    """The cells as the loops see them, with the ghosts. Face i is at the start of cell i."""

    faces: Floats
    widths: Floats
    per_width: Floats
    rises: Floats
    per_spacing: Floats  # of each face: 1 over the distance between the middles of its cells
    graded: Floats  # of each face: 1 between two ordinary cells, and 0 at the portals and the zone
    first: int
    end: int  # one beyond the last cell of the tube
    zone: int


def grid_of(case: FlowCase, layout: Layout) -> Grid:
    return _grid(layout, case.section_lengths, case.section_gradients)


@lru_cache(maxsize=256)
def _grid(layout: Layout, lengths: tuple[float, ...], gradients: tuple[float, ...]) -> Grid:
    widths = np.pad(np.diff(layout.faces), GHOSTS, mode="edge")
    faces = np.pad(layout.faces, GHOSTS, mode="edge")  # so no vehicle or fan falls into a ghost
    heights = np.cumsum(np.array([0.0, *lengths]) * np.array([0.0, *gradients]))
    rises = np.diff(np.interp(faces, np.cumsum([0.0, *lengths]), heights))
    end, zone = GHOSTS + layout.cells, GHOSTS + layout.cells_before
    graded = np.zeros_like(faces)
    graded[GHOSTS + 1 : end] = 1.0
    graded[zone : zone + 2] = 0.0
    per_spacing = np.pad(2 / (widths[1:] + widths[:-1]), 1)
    return Grid(faces, widths, 1 / widths, rises, per_spacing, graded, GHOSTS, end, zone)
