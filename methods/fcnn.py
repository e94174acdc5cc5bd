"""EEGdenoiseNet's fully connected baseline. PyTorch is imported only when it is needed."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from pydantic import PositiveInt

from blinkbench import BlinkbenchError, Example, Needs, NeedsError, Recording, TrainedMethod
from blinkbench.core.arrays import Floats
from blinkbench.dsp.filters import resample

from ._bases import Channelwise
from ._drift import without_offsets
from ._pieces import artifact_by

_SFREQ, _SIZE = 256, 512
_DROPOUT, _LEARNING_RATE, _BATCH = 0.3, 5e-5, 40
# The authors use each of 2,720 segments ten times. Ours start ten times within a segment's length.
_MOST_SEGMENTS, _STRIDE = 27_200, _SIZE // 10


class Fcnn(Channelwise, TrainedMethod):
    """Four dense layers that map two seconds of one channel to the same without blinks.

    Parameters
    ----------
    epochs : How often the training goes through its segments.
    """

    citation = (
        "Zhang, Zhao, Wei, Mantini, Li and Liu (2021), J. Neural Eng. 18, 056057, "
        "doi:10.1088/1741-2552/ac2bf8"
    )
    fidelity = "approximation"
    caveats = (
        "It is trained on this suite's own kind of mixtures, of other subjects, which flatters it "
        "there; believe its scores on real blinks.",
    )
    needs = Needs(blink_channels=False, duration=2, packages=("torch",))
    transfers = True

    epochs: PositiveInt = 50

    def train(self, examples: Sequence[Example], folder: Path) -> None:
        import torch

        torch.manual_seed(self.seed)
        torch.set_flush_denormal(True)  # a dead unit's mean square decays, and would slow each step
        device = "cuda" if torch.cuda.is_available() else "cpu"
        pairs = torch.from_numpy(self._segments(examples)).to(device)
        network = _network().to(device)
        optimiser = torch.optim.RMSprop(network.parameters(), _LEARNING_RATE, alpha=0.9, eps=1e-7)
        for epoch in range(1, self.epochs + 1):
            total = 0.0
            for batch in torch.randperm(len(pairs)).split(_BATCH):
                loss = torch.nn.functional.mse_loss(network(pairs[batch, 0]), pairs[batch, 1])
                optimiser.zero_grad()
                loss.backward()
                optimiser.step()
                total += loss.item() * len(batch)
            if not np.isfinite(total):
                raise BlinkbenchError(f"The loss of {self.name} became NaN in epoch {epoch}.")
            print(f"epoch {epoch} of {self.epochs}, loss {total / len(pairs):.3f}")
        torch.save(network.cpu().state_dict(), folder / "weights.pt")

    def load(self, folder: Path) -> None:
        import torch

        self._network = _network().eval().requires_grad_(False)
        with (folder / "weights.pt").open("rb") as file:
            self._network.load_state_dict(torch.load(file, weights_only=True))

    def clean(self, recording: Recording) -> Floats:
        import torch

        def network(windows: Floats) -> Floats:
            sizes = windows.std(axis=-1, keepdims=True)
            scaled = windows / np.where(sizes > 0, sizes, 1)
            return sizes * self._network(torch.from_numpy(scaled)).numpy()

        cleaned, rows = recording.data.copy(), self.rows(recording)
        signals = without_offsets(cleaned[rows])
        cleaned[rows] -= artifact_by(network, signals, recording.sfreq, _SFREQ, _SIZE)
        return cleaned

    def _segments(self, examples: Sequence[Example]) -> Floats:
        """Return (segments, 2, samples): input and target, over the input's standard deviation."""
        segments: list[Floats] = []
        for one in examples:
            if one.truth is not None:
                for row in self.rows(one.recording):
                    pair = np.array([one.recording.data[row], one.truth[row]])
                    pair = resample(pair, one.recording.sfreq, _SFREQ)
                    segments.extend(sliding_window_view(pair, (2, _SIZE))[0, ::_STRIDE])
        if not segments:
            raise NeedsError(f"{self.name} needs mixtures to train on, and the suite has none.")
        order = np.random.default_rng(self.seed).permutation(len(segments))[:_MOST_SEGMENTS]
        chosen = np.array([segments[place] for place in order], np.float32)
        sizes = chosen[:, :1].std(axis=-1, keepdims=True)
        return chosen[sizes.ravel() > 0] / sizes[sizes.ravel() > 0]


def _network() -> Any:
    from torch import nn

    dense = [nn.Linear(_SIZE, _SIZE) for _ in range(4)]
    for layer in dense:  # as Keras starts them
        nn.init.xavier_uniform_(layer.weight)
        nn.init.zeros_(layer.bias)
    hidden = [part for layer in dense[:-1] for part in (layer, nn.ReLU(), nn.Dropout(_DROPOUT))]
    return nn.Sequential(*hidden, dense[-1])
