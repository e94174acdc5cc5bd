import numpy as np

from blinkbench import TrainedMethod


class Learner(TrainedMethod):
    """Learn one gain for all channels."""

    def train(self, examples, folder):
        pairs = [(e.recording.data, e.truth) for e in examples if e.truth is not None]
        gain = sum(np.vdot(*pair) for pair in pairs) / sum(np.vdot(x, x) for x, _ in pairs)
        (folder / "gain.txt").write_text(str(gain))

    def load(self, folder):
        self._gain = float((folder / "gain.txt").read_text())

    def clean(self, recording):
        return self._gain * recording.data
