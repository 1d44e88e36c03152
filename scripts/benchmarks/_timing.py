import time

import processing


def seconds(work):
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def compare(job, ours, peer_name, peer, target, repeats=5):
    """Print both times and their ratio. ``target`` is the largest ratio wanted: 0.5 for twice as fast."""
    own, other = map(min, zip(*[(seconds(ours), seconds(peer)) for _ in range(repeats)]))
    report(job, own, peer_name, other, target)


def report(job, own, peer_name, other, target):
    verdict = "met" if own / other <= target else "MISSED"
    print(
        f"{job}: {own:.3f} s; {peer_name}: {other:.3f} s; "
        f"ratio {own / other:.2f} (target {target:.2f}, {verdict})",
        flush=True,
    )


def against_clock(job, ours, target, repeats=3):
    own = min(seconds(ours) for _ in range(repeats))
    print(f"{job}: {own:.3f} s (target {target} s, {'met' if own <= target else 'MISSED'})", flush=True)


def to_file(algorithm, path, **parameters):
    """A callable that runs the algorithm into a new file."""

    def work():
        path.unlink(missing_ok=True)
        processing.run(algorithm, {**parameters, "OUTPUT": str(path)})

    return work
