"""Maddirala and Veluvolu's steps 1-9 as printed, with every trajectory matrix built in full."""

import numpy as np
from scipy import linalg, stats
from scipy.cluster.vq import kmeans2
from sklearn.cluster import KMeans


def embed(x, m):
    return linalg.hankel(x[:m], x[m - 1 :])  # eq. 1


def diagonal_average(matrix):
    """Eq. 6 as printed: sample by sample, the mean of an anti-diagonal."""
    flipped, (m, k) = matrix[::-1], matrix.shape
    return np.array([flipped.diagonal(n).mean() for n in range(1 - m, k)])


def vectorised_diagonal_average(matrix):
    total, count = np.zeros((2, sum(matrix.shape) - 1))
    for i, row in enumerate(matrix):
        total[i : i + len(row)] += row
        count[i : i + len(row)] += 1
    return total / count


def sevcik(y):
    x, y = np.linspace(0, 1, len(y)), (y - y.min()) / (y.max() - y.min())
    return 1 + np.log(np.hypot(np.diff(x), np.diff(y)).sum()) / np.log(2 * (len(y) - 1))


def clean(x, m=128, clusters=4, threshold=1.4, share=0.01, seed=0, average=diagonal_average):
    """Clean one channel, in microvolts."""
    trajectory = embed(x, m)
    features = [
        np.sum(trajectory**2, axis=0),
        np.sqrt(np.diff(trajectory, axis=0).var(axis=0) / trajectory.var(axis=0)),
        stats.kurtosis(trajectory, fisher=False),
        trajectory.max(axis=0) - trajectory.min(axis=0),
    ]
    points = np.transpose(features)
    start, _ = kmeans2(points, clusters, iter=1, minit="++", rng=seed)
    labels = KMeans(clusters, init=start, tol=0).fit_predict(points)
    signals = [average(trajectory * (labels == i)) for i in range(clusters)]  # eq. 2
    simple = [signal for signal in signals if sevcik(signal) <= threshold]
    if not simple:
        return x
    masked = embed(x * (sum(simple) != 0), m)  # eq. 3
    values, vectors = linalg.eigh(masked @ masked.T)
    kept = vectors.T[values / values.sum() > share]
    return x - average(sum(np.outer(u, u @ masked) for u in kept))  # eqs. 5 and 6
