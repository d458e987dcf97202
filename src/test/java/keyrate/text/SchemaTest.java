package keyrate.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import org.junit.jupiter.api.Test;

class SchemaTest {
  /** A schema whose γ came after its columns were released. */
  private static final class Grown extends Schema<Parameters> {
    Grown() {
      super(List.of(Parameter.N, Parameter.GAMMA), Parameters.DEFAULTS, List.of(), Map.of());
    }

    @Override
    public List<String> lateKeys() {
      return List.of("gamma");
    }

    @Override
    public Parameter<Long> length() {
      return Parameter.N;
    }

    @Override
    public List<Parameter<Double>> searched() {
      return List.of();
    }

    @Override
    public <T> Optional<T> find(Parameters values, Parameter<T> parameter) {
      return values.find(parameter);
    }

    @Override
    public Parameters with(Parameters base, Map<Parameter<?>, Object> changes) {
      return base;
    }

    @Override
    public Map<Parameter<?>, String> unused(Parameters values) {
      return Map.of();
    }
  }

  @Test
  void newParameterMovesNoReleasedColumn() {
    Grown schema = new Grown();
    Map<String, Object> row = schema.fields(Parameters.DEFAULTS.at(0.1, 0.1));
    row.put("rate", 0.5);
    assertThat(schema.ordered(row.keySet())).containsExactly("n", "rate", "gamma");
    assertThat(schema.ordered(row).values()).containsExactly(null, 0.5, 0.1);
  }
}
