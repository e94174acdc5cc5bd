"""Sentences that several methods declare, so that a leaderboard prints each once."""

SHARES_MIXER_MODEL = (
    "The spatial mixer is built on the same model, covariance during blinks against the rest, "
    "so that condition may flatter them; the scores on real blinks need no mixer."
)
SHARES_BLINK_DETECTOR = (
    "The detector that they rely on also chose the mixtures' blinks and the blink-free EEG, "
    "and marks the real ones, which flatters them. It reads the EOG where there is one."
)
