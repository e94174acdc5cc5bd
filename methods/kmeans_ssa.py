"""k-means and singular spectrum analysis on one channel. Steps and equations are the paper's."""

from itertools import product
from typing import Annotated, Literal, get_args

import numpy as np
import scipy
from pydantic import Field, PositiveFloat

from blinkbench import Needs, NeedsError, Recording
from blinkbench.core.arrays import MICROVOLT, Floats, Ints, Mask

from ._bases import Channelwise
from ._drift import without_offsets
from ._ssa import lag_covariance, reconstruct

Feature = Literal["energy", "mobility", "kurtosis", "range"]

_PAPER_SFREQ = 256
_MAX_ITERATIONS = 300
_SPECTRAL_NEIGHBOURS = 30


class KmeansSsa(Channelwise):
    """Cluster a channel's windows, mark the simple clusters, and subtract their SSA trend.

    Parameters
    ----------
    window : The embedding window M in seconds.
    clusters : The number of clusters L.
    threshold : T_h, the largest fractal dimension of a blink cluster.
    eigenvalue_share : T_SSA, the share that an eigenvalue must exceed to be kept.
    features : Any of "energy", "mobility", "kurtosis" and "range".
    clustering : "kmeans", "agglomerative" or "spectral".
    piece : Longer recordings are cleaned in equal pieces of about this many seconds.
    """

    citation = "Maddirala and Veluvolu (2021), Sci. Rep. 11, 11043, doi:10.1038/s41598-021-90437-7"
    fidelity = "matches authors' code"
    caveats = (
        "It was made for one frontal channel, and does most of its harm on any others; "
        "with channels=blink it cleans only those nearest the eyes.",
    )
    needs = Needs(blink_channels=False, sfreq=32, duration=2)

    window: PositiveFloat = 0.5
    clusters: Annotated[int, Field(ge=2)] = 4
    threshold: PositiveFloat = 1.4
    eigenvalue_share: Annotated[float, Field(gt=0, lt=1)] = 0.01
    features: Annotated[tuple[Feature, ...], Field(min_length=1)] = get_args(Feature)
    clustering: Literal["kmeans", "agglomerative", "spectral"] = "kmeans"
    piece: Annotated[float, Field(ge=2)] = 10.0

    mask_: Mask
    dimensions_: Floats

    def clean(self, recording: Recording) -> Floats:
        length = round(self.window * recording.sfreq)
        n_pieces = max(1, round(recording.duration / self.piece))
        pieces = np.array_split(np.arange(recording.n_samples), n_pieces)
        if length < 4 or len(pieces[-1]) < 2 * length + self.clusters:
            raise NeedsError(f"{self.name} needs a window of 4 samples, and room for two windows.")
        cleaned = recording.data.copy()
        self.mask_ = np.zeros(cleaned.shape, dtype=bool)
        self.labels_ = np.full(cleaned.shape, -1, dtype=np.int16)
        self.dimensions_ = np.full((len(cleaned), n_pieces, self.clusters), np.nan)
        # An offset would count as energy, and be subtracted along with each blink.
        centred = without_offsets(cleaned)
        for row, number in product(self.rows(recording), range(n_pieces)):
            signal = centred[row, pieces[number]] / MICROVOLT
            labels = self._cluster(signal, length)  # steps 1-3
            if labels is None:
                continue
            self.labels_[row, pieces[number][: len(labels)]] = labels
            shares = cluster_shares(labels, self.clusters, length)  # step 4
            dimensions = sevcik_dimension(signal * shares, recording.sfreq)  # step 5
            mask = shares[dimensions <= self.threshold].any(axis=0)  # step 6
            artifact = ssa_trend(signal * mask, length, self.eigenvalue_share)  # steps 7-8
            cleaned[row, pieces[number]] -= artifact * MICROVOLT  # step 9
            self.mask_[row, pieces[number]], self.dimensions_[row, number] = mask, dimensions
        return cleaned

    def _cluster(self, signal: Floats, length: int) -> Ints | None:
        """Label each window; None if too few differ, as where a channel has dropped out."""
        features = window_features(signal, length)
        points = np.column_stack([features[name] for name in self.features])
        if not np.ptp(signal) or len(np.unique(points.sum(axis=1))) < self.clusters:
            return None
        if self.clustering == "agglomerative":
            from sklearn.cluster import AgglomerativeClustering

            return AgglomerativeClustering(self.clusters).fit_predict(points)
        if self.clustering == "spectral":
            from sklearn.cluster import SpectralClustering

            return SpectralClustering(
                self.clusters,
                affinity="nearest_neighbors",
                n_neighbors=min(_SPECTRAL_NEIGHBOURS, len(points)),
                random_state=self.seed,
            ).fit_predict(points)
        return kmeans(points, self.clusters, self.seed)


def kmeans(points: Floats, n_clusters: int, seed: int) -> Ints:
    """Run Lloyd's algorithm from a k-means++ start until no label changes.

    On so few points, scikit-learn's checks and threads take longer than the whole method.
    """
    centres, labels = scipy.cluster.vq.kmeans2(points, n_clusters, iter=1, minit="++", rng=seed)
    for _ in range(_MAX_ITERATIONS):
        previous, labels = labels, scipy.cluster.vq.vq(points, centres, check_finite=False)[0]
        if np.array_equal(labels, previous):
            break
        members = (labels == np.arange(n_clusters)[:, None]).astype(float)
        sizes = members.sum(axis=1, keepdims=True)
        np.divide(members @ points, sizes, out=centres, where=sizes > 0)
    return labels


def window_features(signal: Floats, length: int) -> dict[Feature, Floats]:
    """Return the four features of each column of eq. 1, from sliding sums."""

    def mean(values: Floats, count: int = length) -> Floats:
        return _sliding_sums(values, count) / count

    centred = signal - np.median(signal)  # an offset would swamp the moments
    squared, steps = centred * centred, np.diff(signal)
    m1, m2, m3, m4 = map(mean, (centred, squared, squared * centred, squared * squared))
    columns = slice(length // 2, length // 2 + len(m1))
    extent = (
        scipy.ndimage.maximum_filter1d(signal, length)
        - scipy.ndimage.minimum_filter1d(signal, length)
    )[columns]
    variance = m2 - m1 * m1
    variance[(extent == 0) | (variance <= 0)] = np.inf  # a flat window's ratios become 0
    step_variance = mean(steps * steps, length - 1) - mean(steps, length - 1) ** 2
    return {
        "energy": length * mean(signal * signal),
        "mobility": np.sqrt(np.maximum(step_variance, 0) / variance),
        "kurtosis": (m4 - m1 * (4 * m3 - m1 * (6 * m2 - 3 * m1 * m1))) / variance**2,
        "range": extent,
    }


def cluster_shares(labels: Ints, n_clusters: int, length: int) -> Floats:
    """Return the share of each sample's windows in each cluster, (clusters, samples).

    The diagonal average (eq. 6) of a cluster's matrix (eq. 2) is the signal times its share.
    """
    beyond = np.full(length - 1, -1)
    members = np.hstack([beyond, labels, beyond]) == np.arange(n_clusters)[:, None]
    counts = _sliding_sums(members, length)
    return counts / counts.sum(axis=0)


def sevcik_dimension(signals: Floats, sfreq: float) -> Floats:
    """Return 1 + ln L / ln 2(N - 1), with L the length of each row's curve in the unit square.

    L hardly depends on the rate, but N does, so N is counted at the paper's 256 Hz. A flat row
    gives NaN.
    """
    n_samples = signals.shape[1]
    extent = np.ptp(signals, axis=1, keepdims=True)
    rises = np.diff(signals) / np.where(extent > 0, extent, np.nan)
    curve = np.sqrt(rises * rises + (n_samples - 1) ** -2).sum(axis=1)
    return 1 + np.log(curve) / np.log(2 * (n_samples * _PAPER_SFREQ / sfreq - 1))


def ssa_trend(signal: Floats, length: int, least_share: float) -> Floats:
    """Rebuild `signal` from the eigenvectors with over `least_share` of the energy (eqs. 3-6)."""
    if not signal.any():
        return signal
    covariance = lag_covariance(signal, length)
    limits = (least_share * np.trace(covariance), np.inf)
    _, vectors = scipy.linalg.eigh(covariance, subset_by_value=limits, check_finite=False)
    # Out of reach of the mask the trend is zero, not the FFT's rounding error.
    in_reach = scipy.ndimage.maximum_filter1d(signal != 0, 2 * length - 1)
    return reconstruct(signal, vectors) * in_reach


def _sliding_sums(values: np.ndarray, count: int) -> Floats:
    totals = np.zeros((*values.shape[:-1], values.shape[-1] + 1))
    np.cumsum(values, axis=-1, out=totals[..., 1:])
    return totals[..., count:] - totals[..., :-count]
