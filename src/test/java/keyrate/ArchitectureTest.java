package keyrate;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import keyrate.rate.Budget;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.RateResult;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void theWaysInKnowNothingOfEachOther() {
    noClasses()
        .that()
        .resideInAPackage("keyrate.cli")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("keyrate.ui..")
        .check(PRODUCT);
    noClasses()
        .that()
        .resideInAPackage("keyrate.chart")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("keyrate.io..")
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
  void featuresOfTheWindowFormNoCycleAndOnlyTheShellKnowsThemAll() {
    slices().matching("keyrate.ui.(*)..").should().beFreeOfCycles().check(PRODUCT);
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
  void textAndTablesKnowNoSubject() {
    noClasses()
        .that()
        .resideInAnyPackage("keyrate.text", "keyrate.io.table..")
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
  void onlyTheLinkTabAndWhatOpensItKnowLinks() {
    noClasses()
        .that()
        .resideInAPackage("keyrate.ui..")
        .and()
        .resideOutsideOfPackages("keyrate.ui.link", "keyrate.ui.shell", "keyrate.ui.tour")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("keyrate.link..")
        .check(PRODUCT);
  }
}
