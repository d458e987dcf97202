package keyrate;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Programs that were written against a release keep working. */
class ReleasedApiTest {
  private static final Set<String> INTERNAL = internalPackages();
  private static final List<Class<?>> OFFERED =
      new ClassFileImporter()
          .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation()).stream()
              .filter(
                  one ->
                      !INTERNAL.contains(one.getPackageName())
                          && !one.getPackageName().equals("keyrate.compat")
                          && !one.getSimpleName().equals("package-info"))
              .<Class<?>>map(JavaClass::reflect)
              .filter(ReleasedApiTest::isOffered)
              .toList();

  /** A package is internal if its package-info.java says so. */
  private static Set<String> internalPackages() {
    Path sources = Path.of("src/main/java");
    try (Stream<Path> files = Files.walk(sources)) {
      Set<String> internal = new TreeSet<>();
      for (Path info : files.filter(file -> file.endsWith("package-info.java")).toList()) {
        if (Files.readString(info).contains("Internal")) {
          internal.add(sources.relativize(info.getParent()).toString().replaceAll("[/\\\\]", "."));
        }
      }
      return internal;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean isOffered(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && (type.getEnclosingClass() == null || isOffered(type.getEnclosingClass()));
  }

  private static Stream<Member> members() {
    return OFFERED.stream()
        .<Member>flatMap(
            type ->
                Stream.of(
                        type.getDeclaredFields(),
                        type.getDeclaredConstructors(),
                        type.getDeclaredMethods())
                    .flatMap(Stream::of))
        .filter(member -> (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0);
  }

  /** Returns a member as the stored list has it: its class, its name and its descriptor. */
  private static String line(Member member) {
    Class<?> owner = member.getDeclaringClass();
    String start = owner.getName() + (Modifier.isStatic(member.getModifiers()) ? " static " : " ");
    if (member instanceof Method method) {
      return start
          + method.getName()
          + " "
          + descriptor(method.getReturnType(), method.getParameterTypes());
    }
    return member instanceof Constructor<?> constructor
        ? start
            + owner.getName().replaceFirst(".*\\.", "")
            + " "
            + descriptor(void.class, constructor.getParameterTypes())
        : start + member.getName() + " " + ((Field) member).getType().descriptorString();
  }

  private static String descriptor(Class<?> result, Class<?>[] parameters) {
    return MethodType.methodType(result, parameters).descriptorString();
  }

  @Test
  void everyReleasedClassAndMemberIsStillThere() throws IOException {
    List<String> released =
        Files.readAllLines(Path.of("src/test/resources/formats/released-api.txt"));
    Set<String> now =
        Stream.concat(OFFERED.stream().map(Class::getName), members().map(ReleasedApiTest::line))
            .collect(Collectors.toSet());
    assertThat(released).hasSizeGreaterThan(700);
    assertThat(released.stream().filter(line -> !now.contains(line))).as("gone").isEmpty();
  }

  @Test
  void onlyTheListedMembersMentionAnInternalType() {
    Function<Member, String> signature =
        member ->
            member instanceof Field field
                ? field.toGenericString()
                : ((java.lang.reflect.Executable) member).toGenericString();
    assertThat(
            members()
                .filter(
                    member ->
                        INTERNAL.stream()
                            .anyMatch(name -> signature.apply(member).contains(name + ".")))
                .map(ReleasedApiTest::line)
                .map(line -> line.replaceFirst("^\\S*\\.(\\w+) (?:static )?(\\w+).*", "$1.$2")))
        .containsExactlyInAnyOrder(
            "Axis.Axis",
            "Axis.quantity",
            "Series.Series",
            "Series.origin",
            "FigureView.hiddenProperty",
            "Parameter.ofLink",
            "Parameter.CURVE",
            "Parameters.round",
            "RateResult.lowering",
            "ParameterText.parse",

            // The record's own constructor, and the two that it had in releases.
            "Scenario.Scenario",
            "Scenario.Scenario",
            "Scenario.Scenario",
            "Scenario.link",
            "Scenario.linkPins",
            "Scenario.withLink",
            "Scenario.withPins");
  }
}
