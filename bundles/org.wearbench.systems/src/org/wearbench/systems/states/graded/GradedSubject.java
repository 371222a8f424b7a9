package org.wearbench.systems.states.graded;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.wearbench.core.Lazy;
import org.wearbench.core.data.Covariates;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.Readings;
import org.wearbench.core.data.TableData;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.process.WholeSteps;
import org.wearbench.core.result.Message;
import org.wearbench.core.subject.Belief;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.WearState;
import org.wearbench.support.load.LoadChain;
import org.wearbench.support.states.StateTransitions;
import org.wearbench.systems.states.StateBelief;
import org.wearbench.systems.states.StatePath;
import org.wearbench.systems.states.StateSubject;

/** A graded component. A unit in service goes by its own logged conditions, where it has any. */
final class GradedSubject extends StateSubject {
  private final GradeTransitions usual;
  private final List<String> covariates;

  GradedSubject(Subject inner, GradeTransitions usual) {
    super(inner, usual, usual.chain().stages(), List.of());
    this.usual = usual;
    covariates = GradedKind.covariates(usual.chain().values());
    offer(StateTransitions.class, () -> Optional.of(usual));
  }

  @Override
  public String quantity() {
    return "grade";
  }

  @Override
  public boolean ageless() {
    return usual.scenario().end() == 0;
  }

  @Override
  protected Belief working(Readings history) {
    List<Message> remarks = new ArrayList<>();
    GradeTransitions own = underConditionsOf(history, remarks);
    double[] chances = StateBelief.filter(own, history, remarks);
    double age = history.lastTime();
    int month = (int) WholeSteps.in(age, own.step());
    return new StateBelief(
        age,
        own.stateLevels(),
        chances,
        new Lazy<LifeLaw>(() -> new GradedLife(own.chain(), own.scenario(), month, chances)),
        random ->
            new WearState(
                StatePath.in(own, LoadChain.draw(chances, random), age, age, random),
                scale().threshold()),
        remarks);
  }

  private GradeTransitions underConditionsOf(Readings history, List<Message> remarks) {
    if (covariates.isEmpty()) {
      return usual;
    }
    SortedMap<Double, Covariates> logged =
        history.logged().isEmpty()
            ? new TreeMap<>(Map.of(history.lastTime(), history.covariates()))
            : history.logged();
    double[][] rows =
        logged.entrySet().stream()
            .filter(month -> holdsAll(month.getValue()))
            .map(
                month ->
                    DoubleStream.concat(
                            DoubleStream.of(Math.rint(month.getKey() / usual.step())),
                            covariates.stream().mapToDouble(month.getValue()::number))
                        .toArray())
            .toArray(double[][]::new);
    if (rows.length == 0) {
      remarks.add(
          Message.warning(
              "A unit with no record of "
                  + String.join(" and ", covariates)
                  + " is taken to follow the scenario of the process."));
      return usual;
    }
    remarks.add(
        Message.info(
            "A unit's own logged conditions count. After its last record they change as much as the scenario's do."));
    return GradeTransitions.of(usual.chain(), usual.scenario().after(rows));
  }

  private boolean holdsAll(Covariates conditions) {
    return covariates.stream().allMatch(conditions::has);
  }

  @Override
  public Optional<List<Readings>> histories(Dataset data, Optional<Dataset> conditions) {
    if (!new GradedKind().describes(data)) {
      return super.histories(data, conditions);
    }
    GradeHistories grades = GradeHistories.of(data);
    boolean holdsConditions =
        grades.histories().stream()
            .anyMatch(unit -> unit.conditions().values().stream().anyMatch(this::holdsAll));
    if (!holdsConditions && data.as(TableData.class).isPresent()) {
      grades = GradeHistories.of(data, conditions);
    }
    return Optional.of(grades.histories().stream().map(this::readings).toList());
  }

  private Readings readings(GradeHistories.UnitHistory unit) {
    SortedMap<Double, Covariates> logged = new TreeMap<>();
    unit.conditions().forEach((month, own) -> logged.put(month * usual.step(), own));
    return new Readings(
        unit.unit(),
        unit.readings().stream().mapToDouble(reading -> reading.month() * usual.step()).toArray(),
        unit.readings().stream()
            .mapToDouble(
                reading ->
                    reading.grade() == GradeHistories.IN_SERVICE ? Double.NaN : reading.grade())
            .toArray(),
        unit.readings().stream().mapToInt(GradeHistories.Reading::line).toArray(),
        Covariates.NONE,
        logged);
  }
}
