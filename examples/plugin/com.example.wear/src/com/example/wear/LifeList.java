package com.example.wear;

import java.util.Arrays;
import java.util.List;
import org.wearbench.core.Run;
import org.wearbench.core.data.DataSource;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.DatasetKind;
import org.wearbench.core.data.LifetimeData;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.ResultBuilder;

/** Reads lives as textbooks print them, with a plus after a unit that still runs: 12 30+ 45. */
public final class LifeList implements DatasetKind {
  private static final Parameter LIFE = Parameter.number("life", "Life", "An age.").positive();

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "List of lives", "Ages separated by spaces, with + after one that has not failed.");
  }

  @Override
  public Dataset read(DataSource source, Run run, ResultBuilder result) {
    List<LifetimeData.Life> lives =
        Arrays.stream(embed(source, run).strip().split("\\s+"))
            .map(
                word ->
                    LifetimeData.Life.of(
                        Values.NONE
                            .with("life", LIFE.parse(word.replaceFirst("\\+$", "")))
                            .number("life"),
                        !word.endsWith("+")))
            .toList();
    result.info("It has " + lives.size() + " lives.");
    return new LifetimeData(lives);
  }
}
