"""The slowest questions, and the largest data."""
import json
import time
from pathlib import Path

import inputs
from ours import HERE, Timing, Wearbench, output, whole_process
from tables import agree, duration, heading, ratio, row, spread

SMALL_HEAP = ("env", "JAVA_OPTS=-Xmx512m")
FIRST_STUDY = inputs.FOLDER / "first.study"


def first_study(wearbench: Wearbench, data: Path, *options: str, runs: int, prefix: tuple[str, ...] = ()) -> Timing:
    seconds = []
    for _ in range(runs):
        FIRST_STUDY.unlink(missing_ok=True)
        seconds += whole_process(*prefix, wearbench.launcher, "new", FIRST_STUDY, "--data", data, *options, runs=1)
    return seconds


def speeds(wearbench: Wearbench) -> None:
    """The deterministic cost is held against the simulation that confirms it."""
    heading("Work", "Time")
    for wear, file in (("gamma", "units-differ-inspection"), ("Wiener", "random-drift-inspection"),
                       ("inverse Gaussian", "random-slowness-inspection")):
        study = HERE / f"studies/{file}.study"
        values = wearbench.results(study)["plan"]["values"]
        exact, simulated = values["costRate"], values["confirmationCostRate"]
        agree(f"the cost of {wear} wear", exact["value"], simulated["value"], 4 * simulated["standardError"])
        agree(f"the error bound of {wear} wear", exact["error"], 0, 1e-4 * exact["value"])
        row(f"Periodic inspection where units differ, {wear} wear, optimised to 0.01 %", spread(wearbench.warm(study)))


def regimes(wearbench: Wearbench) -> None:
    study = inputs.regimes()
    rate = wearbench.results(study)["fit"]["values"]["rate"]
    agree("the rate of the regimes", rate["value"], 5, 4 * rate["standardError"])
    heading("Work", "Time")
    row("`modulated-gamma` with three regimes, fitted to 480 steps", spread(wearbench.warm(study)))


def memory(wearbench: Wearbench) -> None:
    """Whole processes, each run once. R's time is that of its fit alone."""
    study = inputs.stressed_lives(1_000_000)
    start = time.perf_counter()
    fit = json.loads(output(*SMALL_HEAP, wearbench.launcher, "run", study, "--format", "json"))["results"]["fit"]
    ours = [time.perf_counter() - start]
    seconds, *theirs = map(float, output("Rscript", HERE / "baselines/covariates_survreg.R", study.with_suffix(".csv")).split())
    for name, value in zip(("shape", "scale", "effects[1]", "effects[2]"), theirs):
        agree(f"the {name} with covariates", fit["values"][name]["value"], value, 1e-6 * abs(value))
    heading("Work, in a heap of 512 MB", "Whole process", "Baseline")
    row("A Weibull fit to a million lives with two covariates", duration(ours),
        f"R `survreg`, the fit alone, {duration([seconds])}; {ratio([seconds], ours)}")
    data = inputs.FOLDER / inputs.readings("many-units", 100_000, 10)
    row("`new` on 100,000 units of ten readings",
        duration(first_study(wearbench, data, "--threshold", "12", runs=1, prefix=SMALL_HEAP)), "")
