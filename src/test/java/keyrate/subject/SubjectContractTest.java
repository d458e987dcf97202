package keyrate.subject;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import keyrate.Tables;
import keyrate.io.Json;
import keyrate.io.table.CsvOutput;
import keyrate.rate.Parameter;
import keyrate.scenario.ScenarioFile;
import keyrate.scenario.Subjects;
import keyrate.search.Work;
import keyrate.support.Dimension;
import keyrate.text.Names;
import keyrate.text.Schema;
import keyrate.verify.Verifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** What the window, the commands and the files count on, for every subject. */
@ParameterizedClass(name = "{0}")
@MethodSource("subjects")
class SubjectContractTest<V> {
  private final Subject<V> subject;
  private final Schema<V> schema;
  private final FigureRules<V> rules;
  private final V values;
  private final ResultCache cache = new ResultCache();
  private final Work work = Work.onAllCores();
  @TempDir Path folder;

  static List<Subject<?>> subjects() {
    return Subjects.ALL;
  }

  SubjectContractTest(Subject<V> subject) {
    this.subject = subject;
    this.schema = subject.schema();
    this.rules = subject.rules();
    this.values = schema.readPairs(schema.defaults(), schema.length() + "=2e7 epsilon=1e-12");
  }

  private List<Map<String, String>> table(String text, List<String> notices) throws IOException {
    Path file = Files.writeString(folder.resolve("table.csv"), text);
    try (TableRunner<V> table =
        new TableRunner<>(subject, file, schema.defaults(), Set.of(), Map.of(), "")) {
      StringBuilder out = new StringBuilder(CsvOutput.line(table.columns()));
      table.run(work, row -> CsvOutput.line(row.values()), rows -> rows.forEach(out::append));
      table.columnNotice().ifPresent(notices::add);
      notices.addAll(table.rowNotices());
      return Tables.parse(out.toString());
    }
  }

  @Test
  void everyNameOfAParameterLeadsToItAlone() {
    for (Parameter<?> one : schema.parameters()) {
      assertThat(
              Stream.concat(Stream.of(one.key(), one.wording().label()), one.otherNames().stream())
                  .map(name -> schema.names().meaning(name).map(Names.Meaning::key)))
          .as(one.key())
          .containsOnly(Optional.of(one.key()));
    }
  }

  @Test
  void noParameterTakesAUnitOfAnotherDimension() {
    Map<String, Dimension> units =
        Map.of(
            "km",
            Dimension.LENGTH,
            "dB",
            Dimension.LOSS,
            "dB/km",
            Dimension.ATTENUATION,
            "MHz",
            Dimension.FREQUENCY,
            "probability",
            Dimension.PROBABILITY,
            "photons",
            Dimension.INTENSITY);
    for (Names.Field field : schema.names().fields()) {
      units.forEach(
          (unit, dimension) ->
              assertThat(
                      schema
                          .names()
                          .meaning(field.key() + " (" + unit + ")")
                          .filter(meaning -> meaning.field().equals(field))
                          .isPresent())
                  .as("%s in %s", field.key(), unit)
                  .isEqualTo(dimension == field.dimension()));
    }
  }

  @Test
  void valuesAndPinsSurviveAFileAndLeaveTheOtherSubjectsAlone() {
    Scenario scenario = Subjects.START.pinned(schema).with(schema, values).pinned(schema);
    ScenarioFile.write(folder.resolve("s.keyrate"), scenario, notice -> {});
    List<String> notices = new ArrayList<>();
    Scenario again = ScenarioFile.read(folder.resolve("s.keyrate"), notices::add);
    assertThat(again).isEqualTo(scenario);
    assertThat(notices).isEmpty();
    assertThat(again.values(subject.schema())).isEqualTo(values);
    assertThat(rules.pinNames(again)).hasSize(2).first().asString().contains("ε = 10⁻¹⁰");
    for (Subject<?> other : Subjects.ALL) {
      assertThat(other.reset(again)).isEqualTo(other.equals(subject) ? Subjects.START : again);
    }
  }

  @Test
  void headlineTableAndCertificateAgree() throws IOException {
    double rate = subject.headline(values, cache, work).rate();
    Map<String, String> row =
        table(schema.length() + ",epsilon\n2e7,1e-12", new ArrayList<>()).get(0);
    Path file =
        Files.writeString(
            folder.resolve("proof.json"), Json.write(subject.certificate(values, cache, work)));
    Verifier.Proof proof = Verifier.check(Json.read(file));
    assertThat(rate)
        .isPositive()
        .isEqualTo(Tables.number(row, "rate"))
        .isEqualTo(proof.claimedRate());
    assertThat(row).containsEntry("key_length", Long.toString(proof.keyLength()));
    assertThat(Subjects.certifiedBy(Json.read(file))).contains(subject);
    assertThat(
            subject
                .headline(
                    ScenarioFile.read(file, notice -> {}).values(subject.schema()), cache, work)
                .rate())
        .isEqualTo(rate);
  }

  @Test
  void tableGoesOnPastABadRowAndSaysWhatItDid() throws IOException {
    List<String> notices = new ArrayList<>();
    List<Map<String, String>> rows =
        table(
            "```csv\nrun,"
                + schema.length()
                + ",epsilon\naverage,12345678.9,\nb,-1,1e-9\nTotal,12345678,\n```",
            notices);
    assertThat(rows).extracting(row -> row.get("run")).containsExactly("average", "b");
    assertThat(rows.get(0))
        .containsEntry(schema.length().key(), "12345678")
        .containsEntry("error", "");
    assertThat(rows.get(1).get("error")).contains("row 4");
    assertThat(String.join("\n", notices))
        .contains("\"run\"", "rounded down", "epsilon 1e-10 in 1 row", "left out 1 row");
  }

  @Test
  void figuresSeeOnlyTheirOwnSubjectAndDrawItsOverlays() {
    List<FigureKind<?>> own =
        Subjects.figures().stream()
            .filter(kind -> subject.figure(kind.toString()).isPresent())
            .toList();
    Scenario changed = Subjects.START.with(schema, values);
    assertThat(own).isNotEmpty();
    for (FigureKind<?> kind : Subjects.figures()) {
      assertThat(kind.inputs(changed).equals(kind.inputs(Subjects.START)))
          .as("%s", kind)
          .isNotEqualTo(own.contains(kind) && !kind.unusedIn(changed).containsKey(schema.length()));
    }
    assertThat(own.stream().flatMap(kind -> kind.overlayAxis().stream()))
        .containsExactlyElementsOf(rules.overlayAxes());
    rules
        .overlayAxes()
        .forEach(axis -> assertThat(subject.say("overlay on " + axis)).contains("plot"));
  }

  @Test
  void itHasItsWords() {
    assertThat(List.of("missing", "other option"))
        .allSatisfy(purpose -> assertThat(subject.say(purpose)).contains(" "));
    assertThat(subject.whatIsCertified()).hasSizeGreaterThan(2);
  }
}
