"""Extended Picard and Picard-O (Ablin, Cardoso and Gramfort 2018), with python-picard's steps."""

from collections import deque

import numpy as np
import scipy

from blinkbench.core.arrays import Floats

_MEMORY = 7
_HALVINGS = 10
_LEAST_CURVATURE = 0.01
_BLOCK_VALUES = 30_000  # stay in the processor's cache
_FINE_GAIN = 1e-6  # single precision cannot tell whether the loss falls by much less


def picard(
    white: Floats, seed: int, tolerance: float, most_steps: int, orthogonal: bool
) -> tuple[Floats, int]:
    """Return the unmixing matrix of whitened (signals, samples), and the number of steps."""
    fine, coarse = (_Sources(white, dtype, orthogonal) for dtype in (np.float64, np.float32))
    start = np.random.RandomState(seed).normal(size=(len(white), len(white)))
    sources = coarse.move(scipy.linalg.polar(start)[0])
    loss = sources.loss(np.ones(len(white)))
    signs, gradient, hessian = sources.derivatives()
    memory: deque[tuple[Floats, Floats]] = deque(maxlen=_MEMORY)
    for number in range(most_steps):
        if np.abs(gradient).max() < tolerance:
            return sources.unmixing, number
        unmixing, direction = sources.unmixing, _direction(gradient, hessian, memory)
        wanted = fine if abs(np.vdot(gradient, direction)) < _FINE_GAIN else coarse
        if sources is not wanted:
            sources = wanted.move(unmixing)
            loss = sources.loss(signs)
        step = sources.search(unmixing, direction, signs, loss)
        if not sources.loss(signs) < loss:
            memory.clear()
            step = sources.search(unmixing, -gradient, signs, loss)
        old_signs, old_gradient = signs, gradient
        signs, gradient, hessian = sources.derivatives()
        loss = sources.loss(signs)
        memory.append((step, gradient - old_gradient))
        if not np.array_equal(signs, old_signs):
            memory.clear()
    return sources.unmixing, most_steps


def _direction(gradient: Floats, hessian: Floats, memory: deque[tuple[Floats, Floats]]) -> Floats:
    """Return L-BFGS's step, from the past steps s and their changes y of the gradient."""
    step, shares = -gradient, []
    for s, y in reversed(memory):
        shares.append(np.vdot(s, step) / np.vdot(s, y))
        step -= shares[-1] * y
    step = (hessian.T * step - step.T) / (hessian * hessian.T - 1)
    for s, y in memory:
        step += (shares.pop() - np.vdot(y, step) / np.vdot(s, y)) * s
    return step


class _Sources:
    """y = W x and tanh y in the precision `dtype`. A sub-Gaussian source has the sign -1."""

    def __init__(self, white: Floats, dtype: type, orthogonal: bool) -> None:
        self._length = white.shape[1]
        self._covariance, self._orthogonal = white @ white.T / self._length, orthogonal
        parts = np.array_split(white, -(-white.size // _BLOCK_VALUES), axis=1)
        self._blocks: list[Floats] = [np.array([part] * 3, dtype) for part in parts]  # x, y, tanh

    def move(self, unmixing: Floats) -> "_Sources":
        """Set W, and sum each source's log cosh y = |y| - log(1 + |tanh y|)."""
        self.unmixing, self._log_cosh = unmixing, np.zeros(len(unmixing))
        weights = unmixing.astype(self._blocks[0].dtype)
        for x, y, tanh in self._blocks:
            np.tanh(np.matmul(weights, x, out=y), out=tanh)
            self._log_cosh += (np.abs(y) - np.log(1 + np.abs(tanh))).sum(axis=1)
        return self

    def loss(self, signs: Floats) -> float:
        """Return the sum of sign E[log cosh y]; unless orthogonal, plus E[y'y] / 2 - log det W."""
        squares = np.vdot(self.unmixing @ self._covariance, self.unmixing)
        rest = 0 if self._orthogonal else squares / 2 - np.linalg.slogdet(self.unmixing)[1]
        return signs @ self._log_cosh / self._length + rest

    def search(self, origin: Floats, step: Floats, signs: Floats, loss: float) -> Floats:
        """Move from `origin` by `step`, halved until that gets under `loss`, and return it."""
        for _ in range(_HALVINGS):
            change = scipy.linalg.expm(step) if self._orthogonal else np.eye(len(step)) + step
            if -np.inf < self.move(change @ origin).loss(signs) < loss:
                break
            step = step / 2
        return step

    def derivatives(self) -> tuple[Floats, Floats, Floats]:
        """Return the signs, the relative gradient, and h of the Hessian's [h_ij, 1; 1, h_ji]."""
        identity = np.eye(len(self.unmixing))
        products, squares = np.zeros((2, *identity.shape))
        slopes = np.ones(len(identity))
        for _, y, tanh in self._blocks:
            products += (tanh @ y.T).astype(float) / self._length
            slopes -= np.vecdot(tanh, tanh).astype(float) / self._length
            if not self._orthogonal:  # it only preconditions, so single precision always serves
                squares += np.square(tanh, dtype="f") @ np.square(y, dtype="f").T
        covariance = self.unmixing @ self._covariance @ self.unmixing.T
        signs = np.sign(slopes * np.diag(covariance) - np.diag(products))
        gradient = signs[:, None] * products
        if self._orthogonal:  # on an antisymmetric step, such a block acts as h - 1
            own = signs * slopes - np.diag(gradient)
            h = 1 + np.maximum((own[:, None] + own) / 2, _LEAST_CURVATURE)
            return signs, (gradient - gradient.T) / 2, h
        h = np.outer(1 + signs, np.diag(covariance)) - signs[:, None] * squares / self._length
        least = (h + h.T - np.hypot(h - h.T, 2)) / 2  # each block's smaller eigenvalue
        h += np.maximum(_LEAST_CURVATURE - least, 0) * (1 - identity)
        return signs, gradient + covariance - identity, h
