from blinkbench import define_metric


@define_metric(formula="max |error|", best=0, unit="µV")
def worst(reference, estimate):
    """The largest error."""
    return abs(reference - estimate).max(axis=1)
