"""Ways to run and time Wearbench."""
import json
import subprocess
import time
from pathlib import Path
from typing import Any

HERE = Path(__file__).resolve().parent

Timing = list[float]
"""The seconds of each run."""


def output(*command: str | Path) -> str:
    return subprocess.run([str(word) for word in command], check=True, text=True, stdout=subprocess.PIPE).stdout


def whole_process(*command: str | Path, runs: int = 7) -> Timing:
    seconds = []
    for _ in range(runs):
        start = time.perf_counter()
        output(*command)
        seconds.append(time.perf_counter() - start)
    return seconds


class Wearbench:
    def __init__(self, product: Path) -> None:
        self.launcher = HERE.parent.parent / "wearbench"
        self.class_path = f"{HERE}/target/classes:{HERE}/target/dependency/*:{product}/plugins/*"

    def java(self, *arguments: str | Path, heap: str = "512m") -> str:
        return output("java", f"-Xmx{heap}", "-XX:+UseSerialGC", "-cp", self.class_path, *arguments)

    def results(self, study: Path, *options: str) -> dict[str, Any]:
        return json.loads(output(self.launcher, "run", study, "--format", "json", *options))["results"]

    def kernels(self, study: Path, pattern: str) -> dict[str, Timing]:
        report = HERE / "target/jmh.json"
        self.java(f"-Dstudy={study}", "org.openjdk.jmh.Main", pattern, "-foe", "true", "-rf", "json", "-rff", report)
        return {each["benchmark"].rsplit(".", 1)[1]: each["primaryMetric"]["rawData"][0]
                for each in json.loads(report.read_text())}

    def warm(self, study: Path, *edit: str, heap: str = "512m") -> Timing:
        return [float(line) for line in self.java("org.wearbench.benchmark.Stopwatch", study, *edit, heap=heap).split()]

    def histories(self, *plants: Path) -> list[Timing]:
        lines = self.java("org.wearbench.benchmark.PlantHistories", *plants).splitlines()
        return [[float(word) for word in line.split()] for line in lines]
