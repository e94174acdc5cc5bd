"""Each measure's one name and one definition, for reports and the manual, by its column."""

from collections.abc import Collection

MEASURES = {
    "real_error": (
        "Error in blinks",
        "the estimated error from 0.5 s before to 0.75 s after each blink of a whole recording, "
        "relative to the EEG. A perfect result has 0, and a flat line has 1",
    ),
    "real_damage": ("Distortion", "the change to that recording's EEG at all other times"),
    "erp_kept": (
        "Evoked kept",
        "the share that remains of an evoked response that is injected just before each blink",
    ),
    "single_trial_kept": (
        "Single trials kept",
        "that share for a response whose sign changes from trial to trial",
    ),
    "induced_kept": ("Alpha kept", "that share for a burst of alpha"),
    "score": (
        "RRMSE",
        "the root-mean-square error relative to the EEG, on blink-free EEG with blinks added",
    ),
    "damage_between": ("Error beside the artifact", "that error where nothing was added"),
    "damage": (
        "Error without blinks",
        "that error on the blink-free EEG alone, which shows whether a method switches itself off",
    ),
}
TITLES = {column: title for column, (title, _) in MEASURES.items()}
KEPT_TITLES = {column: title for column, title in TITLES.items() if column.endswith("_kept")}
SHARE = "z.0%"  # the format of those


def definitions(titles: Collection[str]) -> str:
    """Define those measures that are among the `titles` of a table."""
    return "".join(f"{title} is {text}. " for title, text in MEASURES.values() if title in titles)
