package keyrate.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class PreciseNumberTest {
  @Test
  void readsADoubleOfAnySize() {
    for (int exponent = -323; exponent <= 307; exponent++) {
      for (String digits : List.of("1", "3", "-7.123456789012345")) {
        double number = Double.parseDouble(digits + "e" + exponent);
        BigDecimal exact = new BigDecimal(number);
        assertThat(PreciseNumber.of(number).decimal().subtract(exact).abs())
            .as("%s", number)
            .isLessThanOrEqualTo(exact.abs().movePointLeft(79));
      }
    }
    assertThat(PreciseNumber.of(0).decimal()).isZero();
  }
}
