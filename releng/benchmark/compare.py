"""Times Wearbench and the baselines on the same inputs, checks that they agree, and prints tables."""
import json
import os
import re
import sys
from pathlib import Path
from statistics import median

import numpy as np

import inputs
import plants as plant_studies
import questions
from baselines import fit_baselines, inspection_numpy
from ours import HERE, Wearbench, output, whole_process
from tables import agree, duration, heading, ratio, row, scaled, spread, timed

NUMPY_CYCLES = 1_000_000
KERNELS = HERE / "kernels.study"
STUDIES = HERE / "studies"
LASER = STUDIES / "laser.study"


def cycles(wearbench: Wearbench) -> None:
    simulated = wearbench.results(KERNELS, "--only", "simulated")["simulated"]
    cost = simulated["values"]["costRate"]
    rate, error = inspection_numpy.simulate(NUMPY_CYCLES)
    agree("the simulated cost", cost["value"], rate, 4 * np.hypot(error, cost["standardError"]))
    said = " ".join(message["text"] for message in simulated["messages"])
    count = int(re.search(r"([\d,]+) cycles", said)[1].replace(",", ""))
    numpy = timed(lambda: inspection_numpy.simulate(NUMPY_CYCLES), 5)
    ours = wearbench.kernels(KERNELS, "cycles")
    one, two = (scaled(ours[name], NUMPY_CYCLES / count) for name in ("cyclesOnOneThread", "cyclesOnTwoThreads"))
    heading("Work", "Baseline", "Wearbench", "Times as fast")
    row("A million cycles of periodic inspection with shocks", f"numpy, {duration(numpy)}", duration(two), ratio(numpy, two))
    row("The same, two threads against one", f"one thread, {duration(one)}", duration(two), ratio(one, two))


def kernels(wearbench: Wearbench) -> None:
    output(sys.executable, HERE / "baselines/fit_baselines.py", inputs.FOLDER)
    results = wearbench.results(KERNELS)

    def value(element: str, name: str, part: str = "value") -> float:
        return results[element]["values"][name][part]

    rate, error = inspection_numpy.simulate(NUMPY_CYCLES)
    agree("the exact cost", value("exact", "costRate"), rate, 4 * error)
    at_best, its_error = inspection_numpy.simulate(NUMPY_CYCLES, value("best", "interval"), value("best", "limit"))
    agree("the optimum", value("best", "costRate"), at_best, 4 * its_error)
    for policy in "exact", "best":
        agree("the error bound", value(policy, "costRate", "error"), 0, 1e-4 * rate)
    survreg = [re.findall(r"[\d.]+", output("Rscript", HERE / "baselines/weibull_survreg.R", inputs.FOLDER))
               for _ in range(3)]
    for name, theirs in zip(("shape", "scale"), map(float, survreg[0][1:])):
        agree(f"the Weibull {name}", value("weibull", name), theirs, 1e-6 * theirs)
    table = np.loadtxt(inputs.FOLDER / "gamma.csv", delimiter=",", skiprows=1).reshape(1000, 101, 3)
    step, rise = (np.diff(table[:, :, column]).ravel() for column in (1, 2))
    for name, theirs in zip(("shape", "rate"), fit_baselines.fit_gamma(step, rise)):
        agree(f"the gamma {name}", value("gamma", name), theirs, 1e-6 * theirs)
    random = np.random.default_rng(1)
    # Each filter's mean has a standard error of about 0.004.
    agree("the filtered level", value("filtered", "level"), fit_baselines.particle_step(random, np.zeros(10_000), 1.4), 0.02)

    particles = random.normal(0, 0.33, 10_000)
    numpy = timed(lambda: inspection_numpy.simulate(NUMPY_CYCLES), 5)
    scipy = timed(lambda: fit_baselines.fit_gamma(step, rise), 21)
    filtering = timed(lambda: fit_baselines.particle_step(random, particles, 1.0), 21)
    ours = wearbench.kernels(KERNELS, "costRate|optimum|Fit|particleStep")

    heading("Work", "Baseline", "Wearbench", "Times as fast")
    for work, baseline, theirs, mine in (
            ("That cost rate to 0.01 %", "numpy, scaled", scaled(numpy, (error / rate / 1e-4) ** 2), ours["costRate"]),
            ("The two-variable optimum to 0.01 %", "one numpy evaluation", numpy, ours["optimum"]),
            ("Weibull fit, 100,000 censored lives", "R `survreg`", [float(run[0]) / 1e3 for run in survreg], ours["weibullFit"]),
            ("Gamma fit, 100,000 increments", "scipy", scipy, ours["gammaFit"]),
            ("A step of a filter with 10,000 particles", "numpy", filtering, ours["particleStep"])):
        row(work, f"{baseline}, {duration(theirs)}", duration(mine), ratio(theirs, mine))


def starts(wearbench: Wearbench) -> None:
    empty = whole_process(wearbench.launcher, "--version")
    optimum = whole_process(wearbench.launcher, "run", KERNELS, "--only", "best")
    heading("Work", "Time")
    row("Start-up: `./wearbench --version`, whole process", spread(empty))
    row("The two-variable optimum, cold, beyond start-up, with its confirmation and charts",
        spread([each - median(empty) for each in optimum]))
    if (LASER.parent / "public").exists():
        laser = whole_process(wearbench.launcher, "run", LASER)
        row("`./wearbench run` of the laser study, whole process", f"{spread(laser)}; {ratio(laser, empty)} start-up")
        first = questions.first_study(wearbench, LASER.parent / "public/laser.csv", "--threshold", "10", runs=7)
        row("`./wearbench new` on the laser data, whole process", f"{spread(first)}; {ratio(first, empty)} start-up")
        row("The laser study again after an edit of one cost, warm", spread(wearbench.warm(LASER, 'id="cheap" inspection="2')))


def studies(wearbench: Wearbench, pattern: str = "*") -> None:
    heading("Study", "Time")
    for study in sorted(STUDIES.glob(f"{pattern}.study")):
        skipped = '"public/' in study.read_text() and not (STUDIES / "public").exists()
        row(f"`{study.stem}`", "skipped without the public data" if skipped else spread(wearbench.warm(study)))


def growth(wearbench: Wearbench) -> None:
    heading("Size", "Time", "At ten times the size", "Ratio")
    for what, study, size, heap in (
            ("rows read", inputs.rows, 1_000_000, "512m"),
            ("simulated events, in a 32 MB heap", inputs.events, 10_000_000, "32m"),
            ("units, remaining life", inputs.units, 1_000, "512m"),
            ("components, each with its own result", inputs.components, 100, "512m")):
        small, large = (wearbench.warm(study(count), heap=heap) for count in (size, 10 * size))
        row(f"{size:,} {what}", duration(small), duration(large), ratio(large, small))


def pumps(wearbench: Wearbench) -> None:
    runs = [json.loads(output(sys.executable, HERE / "baselines/plant_simpy.py", "2e5", str(seed))) for seed in range(40)]
    costs = np.array([run["costRate"] for run in runs])
    error = costs.std(ddof=1) / len(runs) ** 0.5
    study = plant_studies.pumps(100, 0.001)
    ours = wearbench.results(study)["plan"]["values"]["costRate"]
    agree("a hundred pumps", ours["value"], costs.mean(), 4 * np.hypot(error, ours["standardError"]))
    simpy = [sum(run["seconds"] for run in runs) * (error / ours["standardError"]) ** 2]
    warm = wearbench.warm(study)
    heading("Plant", "Time", "Ratio")
    row("A hundred pumps to 0.1 %", f"{duration(warm)}; SimPy, scaled, {duration(simpy)}", ratio(simpy, warm))


def plants(wearbench: Wearbench) -> None:
    heading("Plant", "Time", "Ratio")
    for variant, settings in plant_studies.VARIANTS.items():
        small, large = wearbench.histories(*(plant_studies.sized(count, **settings) for count in (1_000, 10_000)))
        row(f"One history of 1,000 and of 10,000 pumps, {variant}", f"{duration(small)}; {duration(large)}", ratio(large, small))
    row("Fifty units with ten open settings", spread(wearbench.warm(plant_studies.fifty_units())), "")


def trees(wearbench: Wearbench) -> None:
    """SCRAM starts once for each tree, and lists cut sets of one event. Wearbench starts once, and counts them all."""
    files = sorted((HERE / "studies/public/aralia").glob("*.xml"))
    heading("Fault trees", "SCRAM", "Wearbench, start-up included", "Times as fast", "Warm", "Times as fast")
    if not files:
        row("The Aralia trees", "skipped without the public data", "", "", "", "")
        return
    os.environ["JAVA_OPTS"] = "-Xmx2g"
    scram = {file: ("scram", "--bdd", "--probability", "true", "-l", "1", file) for file in files}
    seconds = {file: whole_process(*scram[file], runs=3) for file in files}
    chances = {file: float(re.findall(r'<sum-of-products[^>]* probability="(.*?)"', output(*scram[file]))[0]) for file in files}
    study = inputs.FOLDER / "trees.study"
    for what, chosen in (f"All {len(files)}", files), ("Without `das9701`", [f for f in files if f.stem != "das9701"]):
        systems = "".join(f'<system id="{file.stem}" kind="fault-tree" source="{file}"/>' for file in chosen)
        study.write_text(f'<wb:Study xmlns:wb="urn:wearbench:study:1">{systems}</wb:Study>')
        results = wearbench.results(study)
        for file in chosen:
            agree(file.stem, results[file.stem]["values"]["probability"]["value"], chances[file], 1e-5 * chances[file])
        theirs = [sum(run) for run in zip(*(seconds[file] for file in chosen))]
        ours = whole_process(wearbench.launcher, "run", study, "--format", "json", runs=3)
        # The product keeps fewer diagrams than there are trees, so a warm run reuses none.
        warm = wearbench.warm(study, heap="2g")
        row(what, duration(theirs), duration(ours), ratio(theirs, ours), duration(warm), ratio(theirs, warm))
    del os.environ["JAVA_OPTS"]


if __name__ == "__main__":
    parts = {part.__name__: part for part in (cycles, kernels, starts, studies, questions.speeds, questions.regimes,
                                              questions.memory, growth, trees, pumps, plants)}
    unknown = [name for name in sys.argv[2:] if name not in parts and not any(STUDIES.glob(f"{name}.study"))]
    if unknown:
        sys.exit(f"There is no {unknown[0]}. Choose among {' '.join(parts)}, or name a study in {STUDIES}.")
    processor = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    print(f"{os.cpu_count()} cores of {processor[1] if processor else 'an unnamed processor'}")
    inputs.prepare()
    product = Wearbench(Path(sys.argv[1]))
    for name in sys.argv[2:] or parts:
        if name in parts:
            parts[name](product)
        else:
            studies(product, name)
