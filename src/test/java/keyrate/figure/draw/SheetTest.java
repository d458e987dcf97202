package keyrate.figure.draw;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.PathIterator;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import keyrate.Overlays;
import keyrate.figure.Figure;
import keyrate.figure.Overlay;
import keyrate.figure.Point;
import keyrate.figure.View;
import keyrate.figure.export.PictureLayout;
import keyrate.figure.export.PictureSize;
import keyrate.link.figure.LinkFigures;
import keyrate.qubit.QubitSchema;
import keyrate.qubit.subject.QubitFigures;
import keyrate.rate.Parameter;
import keyrate.scenario.Subjects;
import keyrate.search.Work;
import keyrate.subject.FigureKind;
import keyrate.subject.ResultCache;
import keyrate.subject.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SheetTest {
  private static Figure figure(FigureKind<?> kind, Scenario scenario) {
    return kind.build(scenario, new ResultCache(), Work.onAllCores());
  }

  private static Figure overlaid(String sample) {
    return figure(
        QubitFigures.KEYRATE,
        Scenario.EMPTY.plus(Overlays.read(Path.of("src/test/resources/as-saved", sample))));
  }

  private static Recording drawn(Figure figure, PictureSize size) {
    PictureLayout picture = size.picture(figure, false);
    return Recording.of(
        new Sheet(figure, new Look(false, picture.textSize()), picture.width(), picture.height()));
  }

  @ParameterizedTest
  @EnumSource
  void longLegendLeavesThePlotHalfOfTheHeightAndCountsTheRest(PictureSize size) {
    Figure figure = overlaid("overlay-long-legend.csv");
    Recording sheet = drawn(figure, size);
    assertThat(sheet.boxes.get(sheet.boxes.size() - 1).height())
        .isGreaterThanOrEqualTo(size.picture(figure, false).height() / 2.0);
    long named = sheet.texts().stream().filter(text -> text.startsWith("Run ")).count();
    assertThat(named).isPositive();
    assertThat(sheet.texts()).contains("best γ and α", "current", "and " + (14 - named) + " more");
  }

  @Test
  void legendKeepsOurOwnEntriesHoweverSmallThePicture() {
    Sheet tiny = new Sheet(overlaid("overlay-long-legend.csv"), new Look(false, 1), 300, 200);
    assertThat(Recording.of(tiny).texts())
        .contains("best γ and α", "real codes need a larger ξ", "and 14 more");
  }

  @Test
  void legendNamesTheOverlaysThatFitIntoItsRows() {
    List<Overlay> labs =
        Stream.of("Lab A", "Lab B")
            .map(name -> new Overlay(name, List.of(new Point(50, 1e-3)), "distance"))
            .toList();
    assertThat(
            drawn(figure(LinkFigures.DISTANCE, Subjects.START.plus(labs)), PictureSize.COLUMN)
                .texts())
        .contains("Lab A", "Lab B");
  }

  @Test
  void titleStandsClearOfTickLabelsAtEveryHeight() {
    Figure figure = figure(QubitFigures.KEYRATE, Subjects.START);
    // Here one more pixel can bring ticks with one more digit.
    Figure zoomed = figure.seenIn(new View(figure.view().x(), figure.view().y().over(0, 0.5)));
    Look look = new Look(false, 0.82);
    for (double height = 250; height < 350; height += 0.25) {
      List<Recording.Line> lines = Recording.of(new Sheet(zoomed, look, 325, height)).lines;
      double baseline = lines.stream().filter(Recording.Line::upright).findAny().orElseThrow().x();
      assertThat(lines)
          .filteredOn(line -> line.anchor() == 1)
          .isNotEmpty()
          .allMatch(line -> line.x() > baseline + 0.5 * look.normal().size());
    }
  }

  @Test
  void thousandTangentsDoNotMergeIntoABlock() {
    Figure all =
        figure(
            QubitFigures.ENVELOPE,
            Scenario.of(
                QubitSchema.INSTANCE,
                Subjects.START.values(QubitSchema.INSTANCE).with(Parameter.TANGENTS, 1000L)));
    Figure tangents = all.withSeries(List.of(all.find("tangent").orElseThrow()), null);
    // The legend's sample is stroked first.
    PathIterator steps =
        drawn(tangents, PictureSize.PAGE).strokes.get(1).shape().getPathIterator(null);
    int lines = 0;
    for (; !steps.isDone(); steps.next()) {
      lines += steps.currentSegment(new double[6]) == PathIterator.SEG_MOVETO ? 1 : 0;
    }
    assertThat(lines).isBetween(30, 100);
  }

  @Test
  void usersTextStaysAsTypedAndOursIsTypeset() {
    assertThat(drawn(overlaid("overlay-markup.csv"), PictureSize.PAGE).texts())
        .contains("run_{2} x^{a}");
    assertThat(drawn(figure(QubitFigures.ENVELOPE, Subjects.START), PictureSize.PAGE).texts())
        .contains("entropy curve Fβ");
  }
}
