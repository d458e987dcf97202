package keyrate.figure.draw;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import keyrate.Problems;
import keyrate.figure.Axis;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TicksTest {
  @Property(tries = 3000, seed = "22")
  void everyZoomLeavesDistinctLabelsInRange(@ForAll boolean log, @ForAll Random random) {
    double min = Problems.logUniform(random, 1e-12, 1e15) * (log || random.nextBoolean() ? 1 : -1);
    Axis axis =
        new Axis(
            "x",
            "",
            log,
            min,
            min + Math.abs(min) * Problems.logUniform(random, 1e-8, 1e12),
            List.of());
    Map<Double, String> ticks = Ticks.of(axis, 6 + random.nextInt(8)).major();
    assertThat(ticks.values()).as("%s", axis).hasSizeBetween(2, 16).doesNotHaveDuplicates();
    assertThat(ticks.keySet())
        .allSatisfy(value -> assertThat(axis.fraction(value)).isBetween(-1e-6, 1 + 1e-6));
  }

  @Test
  void zoomInsideOneDecadeIsLabelled() {
    assertThat(Ticks.of(new Axis("n", "", true, 2.1e5, 5.5e5, List.of()), 4).major().values())
        .containsExactly("3×10⁵", "4×10⁵", "5×10⁵");
  }
}
