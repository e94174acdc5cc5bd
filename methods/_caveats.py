"""Sentences that several methods declare, so that a leaderboard prints each once."""

SHARES_MIXER_MODEL = (
    "The spatial mixer is built on the same model, covariance during blinks against the rest, "
    "so that condition may flatter them; the simulator's dipole blinks are the independent check."
)
