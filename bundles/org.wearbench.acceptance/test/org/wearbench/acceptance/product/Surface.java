package org.wearbench.acceptance.product;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EPackage;
import org.wearbench.cli.Main;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.core.kind.Parameter;
import org.wearbench.engine.Catalogues;
import org.wearbench.engine.ElementType;
import org.wearbench.engine.ElementTypes;
import org.wearbench.testsupport.CommandCall;
import org.wearbench.testsupport.Studies;

/** All that programs and studies may rely on, a line for each fact. */
final class Surface {
  private static final List<String> API_BUNDLES =
      List.of("core", "numerics", "testkit", "model", "engine");

  private Surface() {}

  static SortedSet<String> lines() throws IOException, ClassNotFoundException {
    SortedSet<String> lines = new TreeSet<>();
    for (Class<?> type : sources().keySet()) {
      describe(type, lines);
    }
    for (ExtensionPoint<?> point : ExtensionPoint.ALL) {
      Catalogues.installed()
          .all(point)
          .forEach(
              kind ->
                  describe(
                      "kind " + point.id() + " " + kind.name(), kind.kind().declaration(), lines));
    }
    describe("element Study", ElementTypes.STUDY, lines);
    ElementTypes.ALL.forEach(type -> describe("element", type, lines));
    for (String command :
        Pattern.compile("(?m)^  ([a-z]+) ")
            .matcher(output("--help"))
            .results()
            .map(found -> found.group(1))
            .toList()) {
      Pattern.compile("--[a-z-]+")
          .matcher(output(command, "--help"))
          .results()
          .forEach(flag -> lines.add("command " + command + " " + flag.group()));
    }
    return lines;
  }

  /** The source text of each exported top-level type. */
  static Map<Class<?>, String> sources() throws IOException, ClassNotFoundException {
    Map<Class<?>, String> sources = new LinkedHashMap<>();
    for (String bundle : API_BUNDLES) {
      Path folder = Studies.ROOT.resolve("bundles/org.wearbench." + bundle);
      String exports =
          new Manifest(
                  new ByteArrayInputStream(
                      Files.readAllBytes(folder.resolve("META-INF/MANIFEST.MF"))))
              .getMainAttributes()
              .getValue("Export-Package");
      for (String name : exports.split(",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)")) {
        if (name.contains(";x-")) {
          continue;
        }
        String path = name.replace('.', '/');
        String root = Files.exists(folder.resolve("src").resolve(path)) ? "src" : "src-gen";
        try (DirectoryStream<Path> files =
            Files.newDirectoryStream(folder.resolve(root).resolve(path), "[A-Z]*.java")) {
          for (Path file : files) {
            Class<?> type =
                Class.forName(
                    name + "." + file.getFileName().toString().replace(".java", ""),
                    false,
                    Surface.class.getClassLoader());
            // The package of an EMF model only repeats its interfaces, in thousands of constants.
            if (Modifier.isPublic(type.getModifiers()) && !EPackage.class.isAssignableFrom(type)) {
              sources.put(type, Files.readString(file));
            }
          }
        }
      }
    }
    return sources;
  }

  static String name(Type type) {
    return type.getTypeName().replaceAll("org\\.wearbench\\.|java\\.(?:[a-z]+\\.)+", "");
  }

  private static void describe(Class<?> type, Set<String> lines) {
    String name = name(type);
    lines.add(
        name
            + " is "
            + (type.isInterface()
                ? "an interface"
                : Modifier.isFinal(type.getModifiers()) ? "a final class" : "a class"));
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()),
            Arrays.stream(type.getGenericInterfaces()))
        .filter(parent -> parent != Object.class && parent != Record.class)
        .forEach(parent -> lines.add(name + " is a " + name(parent)));
    for (Field field : type.getDeclaredFields()) {
      if (visible(field.getModifiers())) {
        lines.add(name + " " + field.getName() + ": " + name(field.getGenericType()));
      }
    }
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      if (visible(constructor.getModifiers())) {
        lines.add(name + " new" + signature(constructor));
      }
    }
    for (Method method : type.getDeclaredMethods()) {
      if (visible(method.getModifiers())
          && !method.isSynthetic()
          && !Set.of("equals", "hashCode", "toString").contains(method.getName())) {
        lines.add(
            name
                + " "
                + method.getName()
                + signature(method)
                + ": "
                + name(method.getGenericReturnType())
                + (Modifier.isAbstract(method.getModifiers())
                    ? " abstract"
                    : Modifier.isStatic(method.getModifiers()) ? " static" : ""));
      }
    }
    Arrays.stream(type.getDeclaredClasses())
        .filter(inner -> visible(inner.getModifiers()))
        .forEach(inner -> describe(inner, lines));
  }

  private static void describe(String owner, ElementType type, Set<String> lines) {
    String name = owner + " " + type.tag();
    describe(name, type.declaration(), lines);
    Stream.concat(type.slots().stream(), type.rows().stream())
        .forEach(inner -> describe(name, inner, lines));
  }

  private static void describe(String owner, Declaration declaration, Set<String> lines) {
    lines.add(owner);
    for (Parameter parameter : declaration.parameters()) {
      String name = owner + " " + parameter.name();
      boolean required =
          parameter.role() == Parameter.Role.INPUT && parameter.defaultText().isEmpty();
      lines.add(
          name
              + ": "
              + parameter.type().name().toLowerCase(Locale.ROOT)
              + parameter
                  .defaultText()
                  .map(text -> " [" + text + "]")
                  .orElse(required ? " required" : ""));
      parameter.choices().forEach(choice -> lines.add(name + " = " + choice));
    }
  }

  private static String signature(Executable member) {
    return Arrays.stream(member.getGenericParameterTypes())
        .map(Surface::name)
        .collect(Collectors.joining(", ", "(", ")"));
  }

  private static boolean visible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  /** What a command prints. */
  static String output(String... arguments) {
    return CommandCall.of(Main::execute, (Object[]) arguments).ends(0).out();
  }
}
