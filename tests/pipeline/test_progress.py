from blinkbench.pipeline.progress import Events, Place, describe


def test_progress_names_the_running_method_and_the_time_left():
    jobs, events = [Place("clean", "s", f"b{number}", "armbr") for number in range(7)], Events()
    events.started[jobs[0]] = 0
    assert describe(jobs, events, cores=2, now=10) == "running armbr"
    events.ended[jobs[0]] = events.started[jobs[1]] = 60
    assert describe(jobs, events, cores=2, now=60) == "running armbr; about 3 min left"
