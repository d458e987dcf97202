package keyrate.qubit.rounds;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class RoundCellsTest {
  @Test
  void aRoundBeyondTheLimitIsRefused() {
    assertThatThrownBy(() -> new RoundCells().put(100_000_000, RoundField.BOB_BIT, "0"))
        .hasMessageContaining("at most 1e8 rounds");
  }
}
