"""Timings, the check that answers agree, and the tables that show them."""
import sys
import timeit
from collections.abc import Callable
from statistics import median

from ours import Timing


def digits(number: float) -> str:
    return f"{float(f'{number:.3g}'):,.10g}"


def duration(seconds: Timing) -> str:
    middle = median(seconds)
    return f"{digits(middle)} s" if middle >= 1 else f"{digits(1e3 * middle)} ms"


def spread(seconds: Timing) -> str:
    return f"{duration(seconds)} ({duration([min(seconds)])} to {duration([max(seconds)])})"


def ratio(above: Timing, below: Timing) -> str:
    """The ratio of the medians, and the range from the worst pairing of runs to the best."""
    return (f"{digits(median(above) / median(below))}× "
            f"({digits(min(above) / max(below))} to {digits(max(above) / min(below))})")


def heading(*cells: str) -> None:
    print()
    row(*cells)
    row(*["---"] * len(cells))


def row(*cells: str) -> None:
    print("| " + " | ".join(cells) + " |", flush=True)


def timed(task: Callable[[], object], runs: int) -> Timing:
    return timeit.repeat(task, number=1, repeat=runs)


def scaled(seconds: Timing, factor: float) -> Timing:
    return [factor * each for each in seconds]


def agree(what: str, ours: float, theirs: float, tolerance: float) -> None:
    if not abs(ours - theirs) <= tolerance:
        sys.exit(f"The answers differ for {what}: ours is {ours}, the baseline's {theirs}.")
