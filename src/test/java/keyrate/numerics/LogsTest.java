package keyrate.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import keyrate.Problems;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class LogsTest {
  @Property(tries = 50_000, seed = "60")
  void agreesWithTheSlowLibraryFunctions(@ForAll Random random) {
    double size =
        Problems.logUniform(
            random, random.nextBoolean() ? 1e-300 : 0.01, random.nextBoolean() ? 0.2 : 500);
    double x = random.nextBoolean() ? size : -size;
    assertThat(Logs.expm1(x)).isCloseTo(Math.expm1(x), withinPercentage(3e-13));
    if (x > -1) {
      assertThat(Logs.log1p(x)).isCloseTo(Math.log1p(x), withinPercentage(3e-13));
    }
  }
}
