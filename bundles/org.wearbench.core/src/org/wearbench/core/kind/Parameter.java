package org.wearbench.core.kind;

import java.util.List;
import java.util.Optional;
import org.wearbench.core.Problem;
import org.wearbench.core.Units;

/**
 * The declaration of one setting. Immutable: each modifier returns a changed copy.
 *
 * @since 1.0
 */
public final class Parameter {
  /** How a value is written. */
  public enum Type {
    /** {@code 2.5} */
    NUMBER,
    /** {@code 3} */
    INTEGER,
    /** {@code 1 2 3} */
    LIST,
    /** {@code 1 2; 3 4} */
    MATRIX,
    /** One of the declared words. */
    CHOICE,
    /** {@code true} or {@code false} */
    FLAG,
    /** Free text. */
    TEXT,
    /** The id of another element, whose tag is one of the declared choices. */
    REFERENCE,
    /**
     * Paths such as {@code site.inspection}, or plain ids, separated by spaces. A rename follows
     * them.
     */
    PATHS
  }

  /** What happens when there is neither a value nor a default. */
  public enum Role {
    /** It is an error. */
    INPUT,
    /** The kind does without. */
    OPTIONAL,
    /** It is estimated or optimised. */
    FINDABLE
  }

  private record Identity(
      Type type, String name, String label, String meaning, List<String> choices) {}

  private final Identity identity;
  private final Role role;
  private final Domain domain;
  private final String unit;
  private final Optional<String> defaultText;

  private Parameter(
      Identity identity, Role role, Domain domain, String unit, Optional<String> defaultText) {
    this.identity = identity;
    this.role = role;
    this.domain = domain;
    this.unit = unit;
    this.defaultText = defaultText;
  }

  /**
   * A required input. {@code meaning} is a sentence of help; choices go with a choice or a
   * reference.
   */
  public static Parameter of(
      Type type, String name, String label, String meaning, String... choices) {
    return new Parameter(
        new Identity(type, name, label, meaning, List.of(choices)),
        Role.INPUT,
        Domain.REAL,
        "",
        Optional.empty());
  }

  /** A required number. */
  public static Parameter number(String name, String label, String meaning) {
    return of(Type.NUMBER, name, label, meaning);
  }

  /** A required whole number. */
  public static Parameter integer(String name, String label, String meaning) {
    return of(Type.INTEGER, name, label, meaning);
  }

  /** One of some words; the first is the default. */
  public static Parameter choice(String name, String label, String meaning, String... choices) {
    return of(Type.CHOICE, name, label, meaning, choices).byDefault(choices[0]);
  }

  /** A switch that is off by default. */
  public static Parameter flag(String name, String label, String meaning) {
    return of(Type.FLAG, name, label, meaning).byDefault("false");
  }

  /** With every number restricted to a domain. */
  public Parameter in(Domain allowed) {
    return new Parameter(identity, role, allowed, unit, defaultText);
  }

  /** With every number above 0. */
  public Parameter positive() {
    return in(Domain.POSITIVE);
  }

  /** With a unit, as a template for {@link Units#expand}. */
  public Parameter unit(String template) {
    return new Parameter(identity, role, domain, template, defaultText);
  }

  /** With the value taken when the parameter is left out, written as in a study. */
  public Parameter byDefault(String text) {
    return new Parameter(identity, role, domain, unit, Optional.of(text));
  }

  /** Estimated or optimised when it has no value. */
  public Parameter findable() {
    return new Parameter(identity, Role.FINDABLE, domain, unit, defaultText);
  }

  /** Absent when it has no value. */
  public Parameter optional() {
    return new Parameter(identity, Role.OPTIONAL, domain, unit, defaultText);
  }

  /** The name in a study. */
  public String name() {
    return identity.name;
  }

  /** The name in a form. */
  public String label() {
    return identity.label;
  }

  /** A sentence of help. */
  public String meaning() {
    return identity.meaning;
  }

  /** How a value is written. */
  public Type type() {
    return identity.type;
  }

  /** The words of a choice, or the tags that a reference may point to. */
  public List<String> choices() {
    return identity.choices;
  }

  /** What happens without a value. */
  public Role role() {
    return role;
  }

  /** The numbers allowed. */
  public Domain domain() {
    return domain;
  }

  /** The template of the unit. */
  public String unit() {
    return unit;
  }

  /** The value taken when it is left out. */
  public Optional<String> defaultText() {
    return defaultText;
  }

  /**
   * Reads a value as typed in a study.
   *
   * @throws Problem if it is of the wrong form or outside the domain
   */
  public Value parse(String text) {
    return ValueSyntax.parse(this, text.strip());
  }
}
