"""Channel names: which site each one means, where it is, and which ones show blinks."""

import re
from collections import Counter
from collections.abc import Sequence
from functools import cache, lru_cache

import numpy as np

from blinkbench.core.arrays import Floats
from blinkbench.core.errors import InputError, unknown

_OLD_NAMES = {"t3": "t7", "t4": "t8", "t5": "p7", "t6": "p8"}
_REFERENCE = re.compile(r"[-:/ ]\s*(ref|le|re|avg?|ar|car|cms|a1|a2|m1|m2|a1\+?a2|m1\+?m2)$")
_EOG = re.compile(
    r"eog|^([lr]?[vh]eo[lrud]?\d?"  # Neuroscan's VEO and HEO, and their single electrodes
    r"|[lr]oc|[lis]o[12]?)(?![a-z0-9])"  # the outer canthi; beside, below and above an eye
)
_NOT_EEG = re.compile(
    r"ecg|ekg|emg|status|trig|marker|counter|accel|gyro|label|battery|timestamp"
    r"|interpolated|raw_?cq|headband|not used|artifactclass|index|packet|s[ap]o2|pleth|photic"
    r"|airflow|nasal|thorax|chest|abdo|snor|pulse|heart|breath|(?<![a-z])(chin|flow|hr|eda)(?![a-z])"
    r"|(?<![a-z])aux(?![a-z])|^exg\d$|^(cq|eq|pow|mot|pm|hsi|target)[._ ]"
    r"|^(sti|stim|acc[xyz]?|resp|gsr|ppg|erg|plet|temp|time|samples?|events?|class|other)(?![a-z])"
    r"|^(digital|analog|delta|theta|alpha|beta|gamma)(?![a-z])",
    re.IGNORECASE,
)
_BLINK_SITES = (("Fp1", "Fp2"), ("Fpz",), ("AF3", "AF4"), ("AF7", "AF8"))
_EAR = re.compile(
    r"^([am][12]|[lr]m|m[lr]|[lr]pa|tp9|tp10|exg\d|ear[ _]?[lr12]|[lr]ear|nose|nz|ref\d?)$"
    r"|mast(?!er)|lobe"
)
_BIOSEMI = [f"{bank}{number}" for bank in "abcdefgh" for number in range(1, 33)]
_EGI_NETS = {32: "32", 64: "65_1.0", 128: "129", 256: "257"}  # as MNE names them, with Cz
_FEWEST_ON_A_CAP = 8
_NEAR_THE_FOREHEAD = 0.025
_FEWEST_TO_COMPARE, _LEAST_LIKENESS = 4, 0.8  # a cap that is turned by 45 degrees has about that


def is_eog(name: str) -> bool:
    """Whether the name is that of an eye electrode, whatever its declared type."""
    return bool(_EOG.search(_bare(name)))


@lru_cache(maxsize=4096)
def is_auxiliary(name: str) -> bool:
    """Whether the name is that of a heart, muscle, motion, status or label row."""
    return bool(_NOT_EEG.search(name))


def may_be_reference(name: str) -> bool:
    """Whether it names a mastoid, an earlobe, the nose, or a BioSemi lead, which may lie there."""
    return bool(_EAR.search(_bare(name)))


@cache
def _montage(kind: str) -> dict[str, Floats]:
    import mne

    montage = mne.channels.make_standard_montage(kind)
    return mne.channels.transform_to_head(montage).get_positions()["ch_pos"]


@cache
def _standard_sites() -> dict[str, str]:
    sites = {site.lower(): site for site in _montage("colin27_1005")}
    return sites | {old: sites[new] for old, new in _OLD_NAMES.items()}


@cache
def _cap_labels(cap: str) -> dict[str, str]:
    """Return, by factory label in lower case, each electrode's name in MNE's montage `cap`."""
    names = list(_montage(cap))
    if cap.startswith("biosemi"):  # the small caps have 10-20 names, in the order of their labels
        return dict(zip(_BIOSEMI, names, strict=False))
    labels = {name.lower(): name for name in names}
    return labels | dict.fromkeys(["vref", f"e{len(names)}"] if "cz" in labels else [], "Cz")


@cache
def _cap_sites(cap: str) -> dict[str, str]:
    """Return the 10-05 sites among a cap's labels."""
    labels = _cap_labels(cap)
    if not cap.startswith("biosemi") or len(labels) <= 64:
        return {label: name for label, name in labels.items() if name in _montage("colin27_1005")}
    # Each site of the 64-channel cap goes to its nearest electrode.
    names, places = zip(*_montage(cap).items(), strict=True)
    sites = {}
    for site, place in _montage("biosemi64").items():
        distances = np.linalg.norm(np.array(places) - place, axis=1)
        if distances.min() < 0.015:
            sites[names[distances.argmin()].lower()] = site
    return sites


@lru_cache(maxsize=4096)
def _bare(name: str) -> str:
    return _REFERENCE.sub("", re.sub(r"^(eeg|raw)[\s._-]*", "", name.lower().strip(". ")))


def find_cap(names: Sequence[str]) -> str | None:
    """Return MNE's name for the smallest BioSemi or EGI cap that has these factory labels."""
    return _find_cap(frozenset(map(_bare, names)))


@lru_cache(maxsize=64)
def _find_cap(labels: frozenset[str]) -> str | None:
    numbers = [int(label[1:]) for label in labels if re.fullmatch(r"e\d+", label)]
    numbered = labels.intersection(_BIOSEMI)
    if len(numbers) > len(labels) / 2:
        size = next((size for size in _EGI_NETS if max(numbers) <= size + 1), 0)
        fits = size and max(numbers) > 0.75 * size and len(numbers) >= 2 * _FEWEST_ON_A_CAP
        return f"GSN-HydroCel-{_EGI_NETS[size]}" if fits else None
    # C3 is a 10-20 site and also a BioSemi label; only names such as C29 tell the two apart.
    if len(numbered) <= len(labels) / 2 or not numbered - _standard_sites().keys():
        return None
    last = 1 + max(map(_BIOSEMI.index, numbered))
    size = next(size for size in (16, 32, 64, 128, 160, 256) if last <= size)
    if size <= 32 and (len(numbered) < _FEWEST_ON_A_CAP or last <= 0.75 * size):
        return None
    return f"biosemi{size}"


def sites(names: Sequence[str]) -> list[str | None]:
    """Return each channel's 10-05 site: ``EEG FP1-REF`` is ``Fp1``.

    An unknown name, a bipolar pair, and a site that two channels claim all give None.
    """
    labels = [_bare(name) for name in names]
    known = _cap_sites(cap) if (cap := find_cap(names)) else _standard_sites()
    found = [known.get(label) for label in labels]
    claims = Counter(found)
    return [site if claims[site] == 1 else None for site in found]


def on_cap(names: Sequence[str], cap: str) -> list[str | None]:
    """Return the name that MNE's montage `cap` has for each factory label."""
    return [_cap_labels(cap).get(_bare(name)) for name in names]


def is_forehead(name: str) -> bool:
    """Whether a channel is itself named Fp1, Fp2 or Fpz, and not merely taken to lie there."""
    return _bare(name) in ("fp1", "fp2", "fpz")


def standard_positions(names: Sequence[str]) -> Floats:
    """Return template positions, (channels, 3) in metres in the head frame; NaN if unknown."""
    if cap := find_cap(names):
        places = [_montage(cap).get(label or "") for label in on_cap(names, cap)]
    else:
        places = [_montage("colin27_1005").get(site or "") for site in sites(names)]
    rows = [np.full(3, np.nan) if place is None else place for place in places]
    return np.array(rows).reshape(-1, 3)


def fit_their_names(positions: Floats, names: Sequence[str]) -> bool | None:
    """Whether (channels, 3) `positions` lie as the names say; None if too few names tell.

    Size and origin do not matter, but a cap that is turned or mirrored does not fit.
    """
    if np.isnan(positions).all():
        return None
    template = standard_positions(names)
    known = np.isfinite(template + positions).all(axis=1) & positions.any(axis=1)
    if known.sum() < _FEWEST_TO_COMPARE:
        return None
    ours, theirs = (places[known] - places[known].mean(axis=0) for places in (positions, template))
    largest = np.linalg.norm(ours) * np.linalg.norm(theirs)
    return bool(np.sum(ours * theirs) > _LEAST_LIKENESS * largest)


def find_blink_channels(
    channel_sites: Sequence[str | None], positions: Floats | None
) -> tuple[int, ...]:
    """Return the rows of Fp1/Fp2, else Fpz, AF3/AF4, AF7/AF8, else the most frontal pair."""
    for group in _BLINK_SITES:
        if rows := tuple(channel_sites.index(site) for site in group if site in channel_sites):
            return rows
    if len(channel_sites) == 1:
        return (0,)
    if positions is None:
        return ()
    if not any(site and site != "Cz" for site in channel_sites):  # a net reaches down the face
        offsets = standard_positions(_BLINK_SITES[0])[:, None] - positions
        distances = np.nan_to_num(np.linalg.norm(offsets, axis=-1), nan=np.inf)
        if distances.min(axis=1).max() < _NEAR_THE_FOREHEAD:
            return tuple(sorted(set(distances.argmin(axis=1).tolist())))
    forward = positions[:, 1]
    return tuple(sorted(int(row) for row in np.argsort(-forward)[:2] if np.isfinite(forward[row])))


def find_channel(wanted: str | int, names: Sequence[str]) -> int:
    """Return the row for a zero-based index, a name, or another spelling of a channel's site."""
    if not isinstance(wanted, str):
        if not 0 <= wanted < len(names):
            raise InputError(f"Channel index {wanted} is not between 0 and {len(names) - 1}.")
        return wanted
    if wanted in names:
        return names.index(wanted)
    site, channel_sites = _standard_sites().get(_bare(wanted)), sites(names)
    if site is not None and site in channel_sites:
        return channel_sites.index(site)
    raise unknown("channel", wanted, names)


def named(wanted: Sequence[str | int] | int | None, names: Sequence[str]) -> tuple[str, ...] | None:
    """Return the names of the channels that `find_channel` finds, or None if none is `wanted`."""
    listed = [wanted] if isinstance(wanted, str | int) else wanted or ()
    return tuple(names[find_channel(one, names)] for one in listed) or None


def nearest_channels(
    wanted: Sequence[str],
    names: Sequence[str],
    within: float = 0.045,
    measured: Floats | None = None,
) -> list[int]:
    """Return a row for each wanted site: its own, else a free one `within` metres, else none.

    Positions that were `measured`, (channels, 3), count for more than labels that name no site.
    """
    from scipy.optimize import linear_sum_assignment

    channel_sites, places = sites(names), standard_positions(names)
    if measured is not None and (find_cap(names) or not np.isfinite(places).all()):
        places = measured
        if find_cap(names):
            channel_sites = [None] * len(names)
    rows: dict[int, int] = {}
    for index, (name, site) in enumerate(zip(wanted, sites(wanted), strict=True)):
        if site is not None and site in channel_sites:
            rows[index] = channel_sites.index(site)
        elif (site is None or find_cap(wanted)) and name in names:
            rows[index] = names.index(name)
    missing = [index for index in range(len(wanted)) if index not in rows]
    free = [row for row in range(len(names)) if row not in rows.values()]
    offsets = standard_positions(wanted)[missing, None] - places[None, free]
    distances = np.linalg.norm(offsets, axis=-1)
    distances[~(distances <= within)] = 1.0
    for index, row in zip(*linear_sum_assignment(distances), strict=True):
        if distances[index, row] <= within:
            rows[missing[index]] = free[row]
    return [rows[index] for index in sorted(rows)]
