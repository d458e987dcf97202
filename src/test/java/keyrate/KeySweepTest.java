package keyrate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import keyrate.figure.Figure;
import keyrate.figure.Point;
import keyrate.figure.Series;
import keyrate.link.search.LinkResult;
import keyrate.search.Work;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KeySweepTest {
  @TempDir Path folder;

  @Test
  void sweepGivesTheRatesOfEitherSubject() {
    Figure qubits =
        Keyrate.sweep("n=100..1e6")
            .steps(3)
            .each("protocol=bb84,six-state")
            .with("qber=3%")
            .run()
            .figure();
    assertThat(qubits.series()).extracting(Series::label).containsExactly("BB84", "Six-state");
    assertThat(qubits.series().get(1).points())
        .extracting(Point::y)
        .startsWith(0.0)
        .endsWith(Keyrate.rate(Keyrate.parameters("n=1e6 qber=3% protocol=six-state")).rate());
    KeySweep.Result link =
        Keyrate.sweep("epsilon=1e-6").show("key_length").with("distance=20").run();
    assertThat(link.figure().series().get(0).points().get(0).y())
        .isEqualTo((double) Keyrate.link("distance=20 epsilon=1e-6").keyLength());
    assertThat(link.notices()).containsExactly(LinkResult.STANDING);
  }

  @Test
  void fileGetsTheFormatOfItsName() {
    KeySweep.Result result = Keyrate.sweep("epsilon=1e-9,1e-6").ofLink().run();
    Stream.of("a.csv", "a.tex", "a.svg").map(folder::resolve).forEach(result::save);
    assertThat(folder.resolve("a.csv")).content().startsWith("epsilon,rate");
    assertThat(folder.resolve("a.tex")).content().contains("toprule", "bits/pulse");
    assertThat(folder.resolve("a.svg")).content().contains("<svg", "link_sweep");
  }

  @Test
  void sweepShowsProgressAndCanBeCancelled() {
    Work work = Work.onAllCores();
    CompletableFuture<KeySweep.Result> running =
        CompletableFuture.supplyAsync(
            () ->
                Keyrate.sweep("distance=0..100")
                    .steps(2000)
                    .each("pulses=1e9,1e10,1e11,1e12")
                    .run(work));
    while (work.progress() <= 0 && !running.isDone()) {
      Thread.onSpinWait();
    }
    work.cancelAtAge(0);
    assertThatThrownBy(running::join).hasCauseInstanceOf(CancellationException.class);
    assertThat(work.progress()).isStrictlyBetween(0.0, 1.0);
  }
}
