package org.wearbench.systems.states;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.TableData;
import org.wearbench.core.fit.Likelihood;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.process.ProcessKind;
import org.wearbench.core.result.Message;

/** A family of state diagrams, whose rates can be estimated from logged transitions. */
abstract class StateDiagramKind implements ProcessKind {
  /** The mean number of transitions for which none at all has a chance of 10 %. */
  private static final double UNLUCKY = Math.log(10);

  /** A parameter that is the rate of one transition. */
  record TransitionRate(String entry, int from, int to) {}

  @Override
  public abstract StateDiagram create(Values values);

  abstract List<String> names(Values given);

  abstract List<TransitionRate> arrows(Values given);

  /** Whether the model has a transition. */
  boolean allows(Values given, int from, int to) {
    return arrows(given).stream().anyMatch(arrow -> arrow.from() == from && arrow.to() == to);
  }

  /** The open parameters that are not those of arrows, with the given ones. */
  Values otherEstimates(TransitionLog log, Values given) {
    return given;
  }

  static Parameter rate(String name, String label, String meaning) {
    return Parameter.number(name, label, meaning)
        .in(Domain.NON_NEGATIVE)
        .unit("1/{time}")
        .findable();
  }

  static Declaration declare(String label, String description, Parameter... parameters) {
    return Declaration.of(
        label,
        description
            + " Its rates can be estimated from a table of stays, with the columns from_state,"
            + " to_state and duration (in the study's unit of time); an empty to_state is a stay"
            + " that had not ended.",
        parameters);
  }

  @Override
  public boolean describes(Dataset data) {
    return TransitionLog.isIn(data);
  }

  @Override
  public Likelihood likelihood(Dataset data, Settings settings) {
    Values given = settings.given();
    TransitionLog log = new TransitionLog(data.require(TableData.class, "table"), names(given));
    for (int from = 0; from < log.names().size(); from++) {
      for (int to = 0; to < log.names().size(); to++) {
        if (log.count(from, to) > 0 && !allows(given, from, to)) {
          throw new Problem(
              "dataset",
              "The log has a transition from \""
                  + log.names().get(from)
                  + "\" to \""
                  + log.names().get(to)
                  + "\", which this model does not allow. Correct it, or use the kind markov.");
        }
      }
    }
    return new LogLikelihood(log, settings);
  }

  /** Says that a transition was never seen, and how large its rate may still be. */
  static String neverSeen(TransitionLog log, int from, String what) {
    return "No transition from \""
        + log.names().get(from)
        + "\" "
        + what
        + " was logged; the 90 % upper bound on its rate is "
        + Digits.of(UNLUCKY / log.time(from))
        + ".";
  }

  private final class LogLikelihood implements Likelihood {
    private final TransitionLog log;
    private final Settings settings;
    private final List<TransitionRate> open;

    LogLikelihood(TransitionLog log, Settings settings) {
      this.log = log;
      this.settings = settings;
      open =
          arrows(settings.given()).stream()
              .filter(arrow -> settings.unknown(arrow.entry()).isPresent())
              .toList();
    }

    @Override
    public double logAt(Values values) {
      StateDiagram diagram = create(values);
      if (Double.isInfinite(diagram.stages())) {
        throw new Problem(
            "stages",
            "A repair time that never varies has no likelihood. Give stages a number, or give the"
                + " rates.");
      }
      return log.logLikelihood(diagram);
    }

    /** The exact maximum, when every stay is exponential. */
    @Override
    public Values start() {
      Values values = otherEstimates(log, settings.given());
      for (TransitionRate arrow : open) {
        double rate = free(arrow.entry()) ? log.rate(arrow.from(), arrow.to()) : 0;
        if (!settings.unknown(arrow.entry()).orElseThrow().parameter().domain().contains(rate)) {
          throw new Problem(
              "dataset",
              "No estimate exists. "
                  + neverSeen(log, arrow.from(), "to \"" + log.names().get(arrow.to()) + "\"")
                  + " Give that as "
                  + arrow.entry()
                  + " for a cautious model.");
        }
        values = values.with(arrow.entry(), rate);
      }
      return values;
    }

    @Override
    public Optional<Values> maximum() {
      return Optional.of(start()).filter(values -> create(values).stages() == 1);
    }

    /** Of a matrix, only the transitions that were seen are estimated. */
    @Override
    public boolean free(String entry) {
      return entry.equals(Values.parameterOf(entry))
          || open.stream()
              .anyMatch(
                  arrow -> arrow.entry().equals(entry) && log.count(arrow.from(), arrow.to()) > 0);
    }

    @Override
    public long observations() {
      return log.stays();
    }

    @Override
    public List<Message> remarks() {
      List<Message> remarks = new ArrayList<>();
      for (int state = 0; state < log.names().size(); state++) {
        int from = state;
        List<String> unseen =
            open.stream()
                .filter(arrow -> arrow.from() == from && log.count(from, arrow.to()) == 0)
                .map(arrow -> "\"" + log.names().get(arrow.to()) + "\"")
                .toList();
        if (!unseen.isEmpty()) {
          remarks.add(
              log.time(from) == 0
                  ? Message.warning(
                      "The log holds no time in the state \""
                          + log.names().get(from)
                          + "\", so it is taken to be never left.")
                  : Message.warning(
                      neverSeen(log, from, "to " + String.join(" or ", unseen))
                          + " It is taken as 0."));
        }
      }
      return remarks;
    }
  }
}
