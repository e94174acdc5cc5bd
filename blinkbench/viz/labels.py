"""Names beside the points of a crowded scatter plot.

Lengths are in points. A box is (..., 2, 2) with its lower left and upper right corner, and a
leader likewise with its two ends.
"""

from itertools import product

import numpy as np
from matplotlib.axes import Axes

from blinkbench.core.arrays import Floats, Mask

_OFFSETS = np.array([*product((6, -6, 14, -14, 28, -28, 48, -48, 72, -72), range(-64, 65, 4))])
_MARKER_RADIUS = 3
_PADDING = 0.7
_COVERING, _CROSSING = 1000, 100  # the length of leader that is worth avoiding each
_PASSES = 4
_OUTWARDS = np.array([[-1], [1]])


def name_points(ax: Axes, names: list[str], points: Floats) -> None:
    """Name `points`, (names, 2), so that no name covers a point, a name or another's leader."""
    ax.autoscale_view()
    scale = 72 / ax.figure.dpi
    frame = scale * ax.bbox.get_points()
    centres = scale * ax.transData.transform(points)
    markers = centres[:, None] + _MARKER_RADIUS * _OUTWARDS
    labels = [
        ax.annotate(name, point, (0, 0), textcoords="offset points", va="center", size=7)
        for name, point in zip(names, points, strict=True)
    ]
    sizes = scale * np.array([label.get_window_extent().size for label in labels])
    placed: dict[int, Floats] = {}  # each name's box and leader
    settled = 0
    for _, index in product(range(_PASSES), range(len(labels))):
        if settled == len(labels):
            break
        before = placed.pop(index, np.empty(0))
        boxes, leaders = _choices(centres[index], sizes[index])
        others = np.reshape(list(placed.values()), (-1, 2, 2, 2))
        costs = _costs(boxes[:, None], leaders[:, None], frame, markers, *others.swapaxes(0, 1))
        best = costs.argmin()
        placed[index] = np.array([boxes[best], leaders[best]])
        settled = settled + 1 if np.array_equal(before, placed[index]) else 0
        side = "left" if _OFFSETS[best, 0] > 0 else "right"
        labels[index].set(position=_OFFSETS[best], ha=side, in_layout=False)
    for _, leader in placed.values():
        ends = ax.transData.inverted().transform(leader / scale)
        ax.plot(*ends.T, color="0.6", lw=0.5, scalex=False, scaley=False)


def _choices(centre: Floats, size: Floats) -> tuple[Floats, Floats]:
    """Return a name's box and its leader at each of the offsets."""
    anchors, is_left = centre + _OFFSETS, _OFFSETS[:, :1] < 0
    corners = anchors - size * np.where(is_left, (1, 0.5), (0, 0.5))
    ends = anchors + np.where(is_left, (1, 0), (-1, 0))
    boxes = np.stack([corners, corners + size], axis=1) + _PADDING * _OUTWARDS
    return boxes, np.stack(np.broadcast_arrays(centre, ends), axis=1)


def _costs(
    boxes: Floats, leaders: Floats, frame: Floats, markers: Floats, names: Floats, lines: Floats
) -> Floats:
    """Weigh each choice against the `markers`, and the `names` and `lines` that are placed."""
    covered = _overlap(boxes, np.concatenate([markers, names])).sum(axis=1)
    outside = (_OUTWARDS * (boxes - frame) > 0).any(axis=(1, 2, 3))
    foreign = markers[~_overlap(markers, leaders[0, 0, [0, 0]])]
    crossed = (
        _passes(leaders, np.concatenate([foreign, names])).sum(axis=1)
        + _passes(lines, boxes).sum(axis=1)
        + _cross(leaders, lines).sum(axis=1) / 4
    )
    return np.hypot(*_OFFSETS.T) + _COVERING * (covered + outside) + _CROSSING * crossed


def _overlap(one: Floats, other: Floats) -> Mask:
    along = (one[..., 0, :] < other[..., 1, :]) & (other[..., 0, :] < one[..., 1, :])
    return along[..., 0] & along[..., 1]


def _parts(line: Floats, pair: Floats) -> Mask:
    """Whether the two points of `pair` lie on either side of the `line`, however long."""
    along, towards = np.diff(line, axis=-2), pair - line[..., :1, :]
    return (along[..., 0] * towards[..., 1] - along[..., 1] * towards[..., 0]).prod(axis=-1) < 0


def _cross(one: Floats, other: Floats) -> Mask:
    return _parts(one, other) & _parts(other, one)


def _passes(line: Floats, box: Floats) -> Mask:
    other_corners = np.stack([box[..., 0], box[..., ::-1, 1]], axis=-1)
    return _overlap(np.sort(line, axis=-2), box) & (_parts(line, box) | _parts(line, other_corners))
