package org.wearbench.testkit;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.wearbench.core.Monitor;
import org.wearbench.core.Run;
import org.wearbench.core.Units;
import org.wearbench.core.kind.Catalogue;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Kind;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;

/**
 * What every kind must satisfy. Extend the contract of your extension point, or this one for an
 * analysis, and say which kind to test.
 *
 * @param <K> the interface of the extension point
 * @since 1.0
 */
public abstract class KindContract<K extends Kind> {
  /** The kind under test. */
  protected abstract K kind();

  /** Values for its required parameters, and for any others that the tests should use. */
  protected Values values() {
    return Values.NONE;
  }

  /** The other kinds that it may look up; by default none. */
  protected Catalogue catalogue() {
    return Fixtures.NO_KINDS;
  }

  /** The defaults, overridden by {@link #values}. */
  protected final Settings settings() {
    return kind().complete(Settings.defaults(kind().declaration()).fixing(values()));
  }

  /** A seeded run on so many threads. */
  protected final Run run(int threads) {
    return new Run(1, threads, catalogue(), Monitor.SILENT);
  }

  /** Forms and help can be made from the declaration, and a study can name each parameter. */
  @Test
  public void declaresItself() {
    Declaration declaration = kind().declaration();
    assertFalse(
        declaration.label().isBlank() || declaration.description().isBlank(),
        "A kind needs a label and a description.");
    Set<String> names = new HashSet<>();
    for (Parameter parameter : declaration.parameters()) {
      String name = parameter.name();
      assertTrue(
          name.matches("[a-z][A-Za-z0-9]*"), () -> name + " should be one word, in camel case.");
      assertTrue(names.add(name), () -> name + " is declared twice.");
      assertFalse(
          parameter.label().isBlank() || parameter.meaning().isBlank(),
          () -> name + " needs a label and a meaning.");
      assertFalse(
          new Units("h", "EUR", "mm").expand(parameter.unit()).contains("{"),
          () -> "The unit of " + name + " may use only {time}, {money} and {level}.");
      parameter.defaultText().ifPresent(parameter::parse);
    }
  }

  /** The registry can make the kind, and one instance can serve every study. */
  @Test
  public void holdsNoState() throws ReflectiveOperationException {
    Class<?> type = kind().getClass();
    assertTrue(Modifier.isPublic(type.getModifiers()), "A kind's class must be public.");
    type.getConstructor().newInstance();
    for (Field field : type.getDeclaredFields()) {
      assertTrue(
          Modifier.isFinal(field.getModifiers()) || field.isSynthetic(),
          () -> field + " must be final: threads share a kind.");
    }
  }
}
