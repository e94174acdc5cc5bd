from blinkbench.pipeline.engine import Events, Place, running_now


def test_progress_names_only_what_is_running():
    ended, running = (Place("clean", "s", "b", method) for method in ("dss", "armbr"))
    events = Events()
    events.started |= {ended: 0, running: 1}
    events.ended[ended] = 1
    assert running_now(events) == "running armbr"
