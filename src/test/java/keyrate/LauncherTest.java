package keyrate;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LauncherTest {
  @ParameterizedTest
  @CsvSource({"1.8,false", "11,false", "16,false", "17,true", "25,true", "100,true"})
  void oldJavaIsToldSo(String version, boolean runs) {
    assertThat(Launcher.isNewEnough(version)).isEqualTo(runs);
  }
}
