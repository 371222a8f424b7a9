"""The large inputs of the benchmark, which are generated from a seed."""
from pathlib import Path

import numpy as np

from ours import HERE

FOLDER = HERE / "studies/generated"


def readings(name: str, units: int, count: int) -> str:
    """Gamma wear with shape 2 and rate 2, read at times 0, 1, 2 and so on."""
    file = FOLDER / f"{name}.csv"
    if not file.exists():
        levels = np.pad(np.random.default_rng(1).gamma(2, 0.5, (units, count - 1)).cumsum(1), ((0, 0), (1, 0)))
        save_readings(file, levels)
    return file.name


def gauged_readings(name: str, rises: np.ndarray) -> None:
    """Units with these rises, read at times 0, 1, 2 and so on by a gauge with an error of 0.3."""
    levels = np.pad(rises.cumsum(1) + np.random.default_rng(2).normal(0, 0.3, rises.shape), ((0, 0), (1, 0)))
    save_readings(FOLDER / f"{name}.csv", levels)


def save_readings(file: Path, levels: np.ndarray) -> None:
    units, count = levels.shape
    rows = np.c_[np.repeat(np.arange(units), count), np.tile(np.arange(count), units), levels.ravel()]
    np.savetxt(file, rows, "%d,%d,%.7f", header="unit,time,value", comments="")


def study(name: str, elements: str) -> Path:
    file = FOLDER / f"{name}.study"
    file.write_text(f'<wb:Study xmlns:wb="urn:wearbench:study:1">{elements}</wb:Study>\n')
    return file


def parameters(**values: float | str) -> str:
    return "".join(f'<parameter name="{name}" value="{value}"/>' for name, value in values.items())


WEAR = (f'<process id="wear" kind="gamma">{parameters(shape=2, rate=2)}</process>'
        '<component id="unit" process="wear" threshold="20"/>')


def rows(count: int) -> Path:
    return study("rows", f'<dataset id="d" kind="degradation" source="{readings(f"rows-{count}", count // 100, 100)}"/>')


def units(count: int) -> Path:
    return study("units", f'{WEAR}<dataset id="d" kind="degradation" source="{readings(f"units-{count}", count, 6)}"/>'
                          '<analysis id="a" kind="remaining-life" subject="unit" dataset="d"/>')


def events(count: int) -> Path:
    return study("events", f'{WEAR}<costs id="c" inspection="1" preventive="10" corrective="50"/>'
                           '<policy id="p" kind="periodic-inspection" subject="unit" costs="c">'
                           f'{parameters(interval=2, limit=16)}<simulator kind="monte-carlo">'
                           f'{parameters(precision=1e-9, maxEvents=count)}</simulator></policy>')


def components(count: int) -> Path:
    """Pairs of different Weibull parts in parallel, all in series."""
    parts = "".join(f'<process id="p{i}" kind="weibull">{parameters(shape=1.5 + i % 7 / 4, scale=1000 + i)}</process>'
                    f'<component id="c{i}" process="p{i}"/>' for i in range(count))
    pairs = "".join(f'<system id="s{i}" kind="parallel"><part subject="c{i}"/><part subject="c{i + 1}"/></system>'
                    for i in range(0, count, 2))
    series = "".join(f'<part subject="s{i}"/>' for i in range(0, count, 2))
    return study("components", f'{parts}{pairs}<system id="all" kind="series">{series}</system>')


def lives(name: str, count: int) -> None:
    """Units installed evenly over 60 years, with Weibull lives of shape 3.5 and scale 60."""
    random = np.random.default_rng(1)
    life, age = 60 * random.weibull(3.5, count), random.uniform(0, 60, count)
    table = np.c_[np.minimum(life, age), life < age]
    np.savetxt(FOLDER / f"{name}.csv", table, "%.6f,%d", header="age,failed", comments="")


def stressed_lives(count: int) -> Path:
    """Weibull lives of shape 2 under two continuous covariates, censored at random, and their fit."""
    file = FOLDER / f"stressed-{count}.csv"
    if not file.exists():
        random = np.random.default_rng(1)
        heat, load = random.uniform(20, 80, count), random.normal(5, 1, count)
        life = 1000 * random.weibull(2, count) * np.exp(0.3 * (load - 5) - 0.02 * (heat - 50))
        seen = random.uniform(1, 2500, count)
        np.savetxt(file, np.c_[np.minimum(life, seen), life < seen, heat, load], "%.5f,%d,%.5f,%.5f",
                   header="age,failed,heat,load", comments="")
    return study(file.stem, f'<dataset id="d" kind="lifetimes" source="{file.name}"/>'
                            '<process id="fit" kind="weibull" dataset="d">'
                            f'{parameters(covariates="heat, load", conditions="50, 5")}</process>')


def regimes() -> Path:
    """Forty units with twelve steps each, of gamma wear of rate 5 in three regimes, and their fit."""
    random = np.random.default_rng(1)
    shapes, switching, step = (1, 6, 25), np.array([[0, 0.3, 0.1], [0.3, 0, 0.3], [0.5, 0.5, 0]]), 0.7
    lines = ["unit,time,value"]
    for unit in range(40):
        regime, level = 0, 0.0
        lines.append(f"{unit},0,0")
        for reading in range(1, 13):
            left, shape = step, 0.0
            while left > 0:
                stay = random.exponential(1 / switching[regime].sum())
                shape += shapes[regime] * min(stay, left)
                left -= stay
                if left > 0:
                    regime = random.choice(3, p=switching[regime] / switching[regime].sum())
            level += random.gamma(shape) / 5
            lines.append(f"{unit},{reading * step:g},{level:.12g}")
    (FOLDER / "regimes.csv").write_text("\n".join(lines) + "\n")
    return study("regimes", '<dataset id="d" kind="degradation" source="regimes.csv"/>'
                            f'<process id="fit" kind="modulated-gamma" dataset="d">{parameters(regimes=3)}</process>')


def prepare() -> None:
    FOLDER.mkdir(exist_ok=True)
    readings("fleet", 10_000, 6)
    random, size = np.random.default_rng(1), (10_000, 5)
    gauged_readings("fleet-gauge", random.gamma(2, 0.5, size))
    gauged_readings("fleet-drifts", random.normal(1, 0.2, (10_000, 1)) + random.normal(0, 0.5, size))
    gauged_readings("fleet-rates", random.gamma(2, 1, size) / random.gamma(20, 0.1, (10_000, 1)))
    readings("million", 10_000, 100)
    lives("register", 120_500)
    lives("lives", 10_000)
