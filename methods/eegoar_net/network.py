"""The layers of EEGOAR-Net, for inference, with their weights read from Keras's file."""

from itertools import count
from pathlib import Path

import h5py
import numpy as np
import torch
from torch.nn import functional

from blinkbench.core.arrays import Floats

_EPSILON = 1e-3  # of Keras's batch normalisation
_BRANCHES = 3


class _Layer:
    """A convolution that keeps the size, with the batch normalisation after it folded in."""

    def __init__(self, convolution: list[Floats], norm: list[Floats], is_depthwise: bool) -> None:
        (kernel, *bias), (gain, shift, mean, variance) = convolution, norm
        if is_depthwise:  # as a dense kernel with zeros, which PyTorch runs far faster
            own = np.eye(kernel.shape[2], dtype=np.float32)[:, :, None]
            kernel = (own * kernel[:, :, None]).reshape(*kernel.shape[:3], -1)
        scale = gain / np.sqrt(variance + _EPSILON)
        weight = torch.from_numpy(kernel * scale).permute(3, 2, 0, 1)
        self._weight = weight.contiguous(memory_format=torch.channels_last)
        self._bias = torch.from_numpy(shift + scale * (sum(bias) - mean))

    def linear(self, x: torch.Tensor) -> torch.Tensor:
        # Keras pads an even kernel by one more at the end, so the first output is one too many.
        rows, columns = self._weight.shape[2:]
        if x.shape[1] == 1:  # PyTorch convolves one filter slowly, so multiply its lagged samples
            lagged = functional.pad(x[0], (0, 0, rows // 2, rows // 2)).unfold(1, rows, 1)
            y = functional.linear(lagged, self._weight[:, 0, :, 0], self._bias).permute(0, 3, 1, 2)
        else:
            y = functional.conv2d(x, self._weight, self._bias, padding=(rows // 2, columns // 2))
        return y[..., 1 - rows % 2 :, 1 - columns % 2 :]

    def __call__(self, x: torch.Tensor) -> torch.Tensor:
        return functional.elu_(self.linear(x))

    def at(self, x: torch.Tensor, slots: list[int]) -> torch.Tensor:
        """Return ``self(x)[..., slots]`` for a 3 x 3 kernel, without computing the others."""
        triples = (torch.tensor(slots)[:, None] + torch.arange(3)).ravel()
        x = functional.pad(x, (1, 1)).movedim(1, 3).index_select(2, triples).movedim(3, 1)
        return functional.elu_(functional.conv2d(x, self._weight, self._bias, (1, 3), (1, 0)))


class Network:
    """Maps one second, (64 inputs, 128 samples) in microvolts, to its `slots` without blinks."""

    def __init__(self, path: Path) -> None:
        numbers = {kind: count() for kind in ("conv2d", "depthwise_conv2d", "batch_normalization")}
        with h5py.File(path) as file:

            def weights(kind: str) -> list[Floats]:
                """Keras numbers the layers of each kind in the order in which they were made."""
                layer = file[f"{kind}_{next(numbers[kind])}".removesuffix("_0")]
                return [layer[name][()] for name in layer.attrs["weight_names"]]

            def layer(kind: str = "conv2d") -> _Layer:
                return _Layer(weights(kind), weights("batch_normalization"), kind != "conv2d")

            self._inceptions = [
                [(layer(), layer("depthwise_conv2d")) for _ in range(_BRANCHES)] for _ in range(2)
            ]
            self._encoders = [(layer(), layer()) for _ in range(2)]
            self._decoders = [(layer(), layer()) for _ in range(3)]
            self._last = layer()

    @torch.inference_mode()
    def __call__(self, window: Floats, slots: list[int]) -> Floats:
        x = torch.from_numpy(window).T[None, None]  # (1, filters, time, inputs)
        skips, pools = [], ((4, 2), (2, 2), (2, 2))
        for branches, pool in zip(self._inceptions, pools, strict=False):
            x = torch.cat([across(along(x)) for along, across in branches], dim=1)
            x = x.contiguous(memory_format=torch.channels_last)
            skips.append(x)
            x = functional.max_pool2d(x, pool)
        (first, second), (third, fourth) = self._encoders
        x = second(first(x))
        skips.append(x)
        x = fourth(third(functional.max_pool2d(x, pools[-1])))
        for (widen, join), pool in zip(self._decoders, pools[::-1], strict=True):
            x = widen(functional.interpolate(x, scale_factor=pool, mode="nearest"))
            x = torch.cat([skips.pop(), x], dim=1)
            x = join(x) if skips else join.at(x, slots)
        return self._last.linear(x)[0, 0].T.numpy()
