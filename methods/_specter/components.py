"""Steps 2 and 3: CP models, the components that recur among them, and their removal."""

import warnings
from typing import Literal, NamedTuple

import numpy as np

from blinkbench.core.arrays import Floats, Mask

Solver = Literal["batched", "tensorly"]
Factors = list[Floats]  # one (size of the mode, rank) matrix per mode

_MAX_ITERATIONS = 300
_TOLERANCE = 1e-6
_SWEEPS = 2
_STARTS = 6
_TRIAL_ITERATIONS = 12
_TINY = 1e-20

Removal = Literal["subtract", "zero", "project-time", "project-channel", "project-frequency"]


def cp_sweep(tensor: Floats, max_rank: int, solver: Solver, seed: int) -> list[Factors]:
    """Fit eq. 2 with non-negative factors, once for each rank."""
    if solver == "batched":
        return _batched_hals(tensor, max_rank, np.random.default_rng(seed))
    from tensorly.decomposition import non_negative_parafac_hals

    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Trying to compute SVD")  # rank above a mode's size
        return [
            non_negative_parafac_hals(tensor, rank, random_state=seed).factors
            for rank in range(1, max_rank + 1)
        ]


def _batched_hals(tensor: Floats, max_rank: int, rng: np.random.Generator) -> list[Factors]:
    """Try a few random starts for each rank, and iterate the best until it has converged."""
    scale = np.linalg.norm(tensor)
    unfolded = (tensor / scale).reshape(len(tensor), -1).astype(np.float32)
    live = np.tri(max_rank, dtype=bool)
    trials, fits = [], []
    for _ in range(_STARTS):
        stacks = [
            live[..., None] * rng.random((*live.shape, size), dtype=np.float32)
            for size in tensor.shape
        ]
        stacks[0][:] = 0
        fits.append([_iterate(unfolded, stacks, live) for _ in range(_TRIAL_ITERATIONS)][-1])
        trials.append(stacks)
    best = np.argmax(fits, axis=0), np.arange(max_rank)
    stacks = [np.array(mode)[best] for mode in zip(*trials, strict=True)]

    explained = np.max(fits, axis=0)
    active = np.arange(max_rank)
    for _ in range(_MAX_ITERATIONS):
        moving = [stack[active] for stack in stacks]
        gain = _iterate(unfolded, moving, live[active]) - explained[active]
        explained[active] += gain
        for stack, updated in zip(stacks, moving, strict=True):
            stack[active] = updated
        active = active[gain > _TOLERANCE]
        if not len(active):
            break
    stacks[0] *= scale
    return [[s[model, : model + 1].T.astype(float) for s in stacks] for model in range(max_rank)]


def _iterate(unfolded: Floats, stacks: list[Floats], live: Mask) -> Floats:
    """Take one step of hierarchical ALS for many models, in place.

    Each of the `stacks` is (models, components, size of the mode), with zeros where `live` is
    False. The tensor is read twice for all models together: once for the time mode, and once
    for a contraction over time that the other two modes share.

    Returns the share of the tensor's energy that each model explains.
    """
    time, channel, frequency = stacks
    outer = channel[live][:, :, None] * frequency[live][:, None, :]
    projected = _stack(outer.reshape(len(outer), -1) @ unfolded.T, live)
    _update(time, projected, _gram(channel) * _gram(frequency))

    shared = (time[live] @ unfolded).reshape(outer.shape)
    time_gram = _gram(time)
    projected = _stack((shared @ frequency[live][..., None])[..., 0], live)
    _update(channel, projected, time_gram * _gram(frequency))
    projected = _stack((channel[live][:, None] @ shared)[:, 0], live)
    gram = time_gram * _gram(channel)
    _update(frequency, projected, gram)

    explained = 2 * _inner(projected, frequency) - _inner(gram, _gram(frequency))
    for factor in (channel, frequency):
        norms = np.linalg.norm(factor, axis=-1, keepdims=True)
        time *= norms
        factor /= np.maximum(norms, _TINY)
    return explained


def _update(factor: Floats, projected: Floats, gram: Floats) -> None:
    """Solve for each component in turn, the others fixed, in place."""
    diagonal = np.diagonal(gram, axis1=1, axis2=2)[..., None]
    step = 1 / np.where(diagonal > _TINY, diagonal, np.inf)
    target, coupling = projected * step, gram * step
    for _ in range(_SWEEPS):
        for component in range(factor.shape[1]):
            row = factor[:, component]
            row += target[:, component] - (coupling[:, component, None] @ factor)[:, 0]
            np.maximum(row, 0, out=row)


def _stack(rows: Floats, live: Mask) -> Floats:
    stacked = np.zeros((*live.shape, rows.shape[1]), dtype=rows.dtype)
    stacked[live] = rows
    return stacked


def _gram(factor: Floats) -> Floats:
    return factor @ factor.mT


def _inner(first: Floats, second: Floats) -> Floats:
    return np.sum(first * second, axis=(1, 2), dtype=float)


class Components(NamedTuple):
    """Weights, (components,), and unit-norm signatures, each (size of the mode, components)."""

    weights: Floats
    time: Floats
    channel: Floats
    frequency: Floats

    def tensor(self, chosen: np.ndarray) -> Floats:
        """Return the sum of the `chosen` components, (time, channel, frequency)."""
        weights, time, channel, frequency = (part[..., chosen] for part in self)
        return np.tensordot(time * weights, channel[:, None] * frequency, axes=(1, 2))


def triple_c(tensor: Floats, models: list[Factors], radius: float, neighbours: int) -> Components:
    """tripleC: cluster the components of all `models`, and weight each cluster's mean by eq. 3.

    The components come heaviest first.
    """
    from sklearn.cluster import DBSCAN

    pooled = [np.hstack(factors) for factors in zip(*models, strict=True)]
    alive = np.logical_and.reduce([signatures.any(axis=0) for signatures in pooled])
    pooled = [_unit(signatures[:, alive]) for signatures in pooled]
    labels = DBSCAN(eps=radius, min_samples=neighbours).fit_predict(np.vstack(pooled).T)
    membership = labels[:, None] == np.arange(labels.max() + 1)  # outliers are labelled -1
    time, channel, frequency = (_unit(signatures @ membership) for signatures in pooled)

    gram = (time.T @ time) * (channel.T @ channel) * (frequency.T @ frequency)
    projected = np.einsum("rcf,cr,fr->r", np.tensordot(time, tensor, (0, 0)), channel, frequency)
    weights = np.linalg.lstsq(gram, projected)[0]
    order = np.argsort(-weights)
    return Components(*(part[..., order] for part in (weights, time, channel, frequency)))


def _unit(columns: Floats) -> Floats:
    return columns / np.linalg.norm(columns, axis=0)


def remove(tensor: Floats, components: Components, blink: Mask, how: Removal) -> Floats:
    """Return the uncentred log `tensor`, (time, channel, frequency), without the `blink` ones.

    The ways are those of section 1.3 and appendix A.
    """
    if how == "subtract":
        return tensor - components.tensor(blink)
    if how == "zero":
        return components.tensor(~blink)  # eq. A.2
    mode = ("project-time", "project-channel", "project-frequency").index(how)
    signatures = components[1 + mode][:, blink]
    fibres = np.moveaxis(tensor, mode, -1)
    # P = I - B B+, applied without forming it: in time it would be frames x frames.
    return np.moveaxis(fibres - fibres @ np.linalg.pinv(signatures).T @ signatures.T, -1, mode)
