package keyrate;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import keyrate.figure.Point;
import keyrate.rate.Budget;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.RateResult;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses BUILT =
      new ClassFileImporter()
          .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());
  private static final DescribedPredicate<JavaClass> COMPAT =
      describe(
          "are in src/compat",
          type ->
              Files.exists(
                  Path.of(
                      "src/compat/java",
                      type.getName().replaceFirst("\\$.*", "").replace('.', '/') + ".java")));
  private static final JavaClasses PRODUCT = BUILT.that(DescribedPredicate.not(COMPAT));

  /**
   * The tree of docs/architecture.md, from the bottom. Folders in one row know nothing of each
   * other.
   */
  private static final List<String> ROWS =
      List.of(
          "support refusal numerics",
          "entropy",
          "curve",
          "rate",
          "search text",
          "io",
          "figure",
          "subject chart",
          "qubit link",
          "scenario",
          "lesson",
          "cli ui");

  private static String[] packages(Stream<String> rows) {
    return rows.flatMap(row -> Stream.of(row.split(" ", -1)))
        .map(name -> "keyrate." + name + "..")
        .toArray(String[]::new);
  }

  @Test
  void eachFolderUsesOnlyTheRowsBelowIt() {
    for (int row = 0; row < ROWS.size(); row++) {
      for (String folder : packages(Stream.of(ROWS.get(row)))) {
        String[] forbidden =
            Stream.of(packages(ROWS.stream().skip(row)))
                .filter(other -> !other.equals(folder))
                .toArray(String[]::new);
        noClasses()
            .that()
            .resideInAPackage(folder)
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage(forbidden)
            .orShould()
            .dependOnClassesThat()
            .resideInAPackage("keyrate")
            .check(PRODUCT);
      }
    }
    classes()
        .that()
        .resideOutsideOfPackages("keyrate", "keyrate.verify")
        .should()
        .resideInAnyPackage(packages(ROWS.stream()))
        .check(PRODUCT);
  }

  /** In each folder, its own classes are one slice, and each folder inside it is another. */
  @Test
  void thereIsNoCycleAtAnyDepth() {
    Set<String> folders = new TreeSet<>();
    PRODUCT.forEach(type -> folders.add(type.getPackageName()));
    for (String folder : folders) {
      slices().assignedFrom(new Inside(folder)).should().beFreeOfCycles().check(PRODUCT);
    }
  }

  private record Inside(String folder) implements SliceAssignment {
    @Override
    public SliceIdentifier getIdentifierOf(JavaClass type) {
      String name = type.getPackageName() + ".";
      return name.startsWith(folder + ".")
          ? SliceIdentifier.of(
              folder + "." + name.substring(folder.length() + 1).replaceFirst("\\..*", ""))
          : SliceIdentifier.ignore();
    }

    @Override
    public String getDescription() {
      return "the parts of " + folder;
    }
  }

  /** Released names hold sixteen classes in rate, and the solver shares their private parts. */
  @Test
  void noPackageIsCrowded() {
    Map<String, Long> sizes =
        PRODUCT.stream()
            .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
            .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting()));
    assertThat(sizes)
        .allSatisfy(
            (name, size) ->
                assertThat(size)
                    .as(name)
                    .isLessThanOrEqualTo(name.equals("keyrate.rate") ? 22 : 20));
  }

  @Test
  void whatIsKeptForOldProgramsIsDeprecatedAndUnused() {
    noClasses()
        .that(DescribedPredicate.not(COMPAT))
        .should()
        .dependOnClassesThat(COMPAT)
        .check(BUILT);
    classes()
        .that(COMPAT)
        .and()
        .areTopLevelClasses()
        .should()
        .beAnnotatedWith(Deprecated.class)
        .check(BUILT);
  }

  /** A point's released methods name {@code Parameters}. */
  @Test
  void sharedFoldersKnowNoSubject() {
    noClasses()
        .that()
        .resideInAnyPackage(packages(Stream.of("text io figure chart subject")))
        .and()
        .doNotBelongToAnyOf(Point.class)
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Parameters.class, RateResult.class, Budget.class)
        .orShould()
        .accessFieldWhere(
            describe(
                "is a parameter",
                access -> access.getTargetOwner().isEquivalentTo(Parameter.class)))
        .check(PRODUCT);
  }

  @Test
  void javaFxAndChartFxStayInTheirLayers() {
    noClasses()
        .that()
        .resideOutsideOfPackages("keyrate.chart", "keyrate.ui..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("javafx..")
        .check(PRODUCT);
    noClasses()
        .that()
        .resideOutsideOfPackage("keyrate.chart")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("io.fair_acc..")
        .check(PRODUCT);
  }

  @Test
  void verifierSharesNoCodeWithTheSolver() {
    classes()
        .that()
        .resideInAPackage("keyrate.verify")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "keyrate.verify",
            "java..",
            "org.apache.commons.math3.dfp",
            "org.apache.commons.math3.special",
            "org.jspecify..")
        .check(PRODUCT);
    classes()
        .that()
        .resideInAPackage("keyrate.verify")
        .should()
        .onlyHaveDependentClassesThat()
        .resideInAnyPackage("keyrate.verify", "keyrate.cli")
        .check(PRODUCT);
  }

  @Test
  void viewModelsHoldNoControls() {
    noClasses()
        .that()
        .haveSimpleNameEndingWith("ViewModel")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("javafx.scene..", "javafx.stage..")
        .check(PRODUCT);
  }

  @Test
  void onlyTheShellKnowsAllFeaturesOfTheWindow() {
    classes()
        .that()
        .resideInAPackage("keyrate.ui.shell")
        .should()
        .onlyHaveDependentClassesThat()
        .resideInAnyPackage("keyrate.ui", "keyrate.ui.shell")
        .check(PRODUCT);
  }

  @Test
  void viewsReachTheDocumentOnlyThroughViewModels() {
    noClasses()
        .that()
        .haveSimpleNameEndingWith("View")
        .and()
        .resideOutsideOfPackage("keyrate.ui.shell")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "keyrate.ui.document",
            "keyrate.ui.task",
            "keyrate.search",
            "keyrate.io..",
            "keyrate.scenario..")
        .check(PRODUCT);
  }

  @Test
  void nothingUsesTheNetwork() {
    classes()
        .should()
        .onlyDependOnClassesThat()
        .haveNameNotMatching("java\\.net\\.(?!URL$).*")
        .check(PRODUCT);
  }

  @Test
  void onlyTheLinkTabAndWhatOpensItKnowLinks() {
    noClasses()
        .that()
        .resideInAPackage("keyrate.ui..")
        .and()
        .resideOutsideOfPackages("keyrate.ui.link", "keyrate.ui.shell", "keyrate.ui.lesson")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("keyrate.link..")
        .check(PRODUCT);
  }
}
