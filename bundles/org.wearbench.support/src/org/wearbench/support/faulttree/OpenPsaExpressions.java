package org.wearbench.support.faulttree;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.wearbench.core.Names;
import org.wearbench.core.Problem;
import org.wearbench.core.kind.Domain;

/** The parameters of an Open-PSA file, and the chances of its basic events. */
final class OpenPsaExpressions {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final String MISSION_TIME = "system-mission-time";
  private static final int LONGEST_CHAIN = 100;

  private final String origin;
  private final Map<String, XmlElement> parameters = new HashMap<>();
  private String timeUnit = "";

  OpenPsaExpressions(String origin) {
    this.origin = origin;
  }

  void declare(String name, XmlElement definition) {
    if (parameters.putIfAbsent(name, definition) != null) {
      throw problem(definition, "The parameter \"" + name + "\" is defined twice. Keep one.");
    }
    if (definition.contents().size() != 1) {
      throw problem(definition, "The parameter \"" + name + "\" must hold one expression.");
    }
  }

  /** What a reader of the results should know. */
  List<String> notes() {
    return timeUnit.isEmpty()
        ? List.of()
        : List.of(
            "The file counts time in "
                + timeUnit
                + ". Its numbers are not converted, so that must be the study's time unit.");
  }

  EventLaw law(String event, XmlElement written) {
    XmlElement expression = resolved(written, 0);
    List<XmlElement> arguments = expression.contents();
    switch (expression.tag()) {
      case "exponential" -> {
        requireArguments(expression, 2, "a rate and a time");
        double rate = number(arguments.get(0), "The rate", event, Domain.NON_NEGATIVE);
        return rate == 0
            ? new EventLaw.Constant(0)
            : at(new EventLaw.Timed(1, 1 / rate, 0), arguments.get(1), event);
      }
      case "Weibull" -> {
        requireArguments(expression, 4, "a scale, a shape, a delay and a time");
        return at(
            new EventLaw.Timed(
                number(arguments.get(1), "The shape", event, Domain.POSITIVE),
                number(arguments.get(0), "The scale", event, Domain.POSITIVE),
                number(arguments.get(2), "The delay", event, Domain.NON_NEGATIVE)),
            arguments.get(3),
            event);
      }
      default -> {
        return new EventLaw.Constant(number(expression, "The chance", event, Domain.closed(0, 1)));
      }
    }
  }

  Problem unsupported(XmlElement element, String supported) {
    return problem(
        element,
        "<"
            + element.tag()
            + "> is not supported. Here a file may use "
            + supported
            + ". Write it with these.");
  }

  /** A law at the mission time depends on time, and one at a given time is a constant. */
  private EventLaw at(EventLaw.Timed law, XmlElement time, String event) {
    return resolved(time, 0).tag().equals(MISSION_TIME)
        ? law
        : new EventLaw.Constant(law.at(number(time, "The time", event, Domain.NON_NEGATIVE)));
  }

  private void requireArguments(XmlElement expression, int count, String meaning) {
    if (expression.contents().size() != count) {
      throw problem(expression, "<" + expression.tag() + "> must hold " + meaning + ".");
    }
  }

  private double number(XmlElement written, String meaning, String event, Domain domain) {
    XmlElement expression = resolved(written, 0);
    if (!expression.tag().equals("float") && !expression.tag().equals("int")) {
      throw unsupported(
          expression, "float, int and parameter, and for a whole event exponential and Weibull");
    }
    String text = expression.attribute("value");
    if (!NUMBER.matcher(text).matches() || !domain.contains(Double.parseDouble(text))) {
      throw problem(
          expression,
          meaning
              + " of \""
              + event
              + "\" is \""
              + text
              + "\", but must be a number that is "
              + domain.describe()
              + ". Correct it.");
    }
    return Double.parseDouble(text);
  }

  private XmlElement resolved(XmlElement expression, int depth) {
    noteUnit(expression);
    if (!expression.tag().equals("parameter")) {
      return expression;
    }
    String name = expression.attribute("name");
    XmlElement definition = parameters.get(name);
    if (definition == null) {
      throw problem(
          expression,
          "The parameter \""
              + name
              + "\" is undefined. "
              + Names.suggest(name, new TreeSet<>(parameters.keySet())));
    }
    if (depth > LONGEST_CHAIN) {
      throw problem(
          definition, "The parameter \"" + name + "\" is part of a loop. Give it a number.");
    }
    noteUnit(definition);
    return resolved(definition.contents().get(0), depth + 1);
  }

  private void noteUnit(XmlElement element) {
    String unit = element.attribute("unit").replace("-1", "");
    if (unit.equals("fit")
        || unit.matches("hours|years") && !(timeUnit.isEmpty() || unit.equals(timeUnit))) {
      throw problem(
          element,
          "The unit \""
              + element.attribute("unit")
              + "\" would need converting, which is not supported. Give all rates and times in the study's time unit.");
    }
    timeUnit = unit.matches("hours|years") ? unit : timeUnit;
  }

  private Problem problem(XmlElement place, String text) {
    return FaultTree.problem(origin, place.line(), text);
  }
}
