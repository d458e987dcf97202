package keyrate.link.counts;

import static keyrate.link.LinkParameters.DECOY;
import static keyrate.link.LinkParameters.P_DECOY;
import static keyrate.link.LinkParameters.P_KEY_BASIS;
import static keyrate.link.LinkParameters.P_KEY_BASIS_BOB;
import static keyrate.link.LinkParameters.P_SIGNAL;
import static keyrate.link.LinkParameters.SIGNAL;
import static keyrate.link.LinkParameters.VACUUM;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import keyrate.io.table.CsvInput;
import keyrate.io.table.Row;
import keyrate.io.table.layout.Heading;
import keyrate.link.LinkSchema;
import keyrate.rate.Parameter;

/** The columns of a file of counts that give a setting of the run, which must be the plan's. */
final class SettingColumns {
  /** A column with such a title holds the mean photon number of each row's intensity. */
  private static final Pattern PHOTONS =
      Pattern.compile(
          "(?i)(mu|[μµ]|(mean|average)?[ _]?photons?([ _]number)?)([ _]?k|["
              + " _](set|measured|actual))?( ?[(\\[].*)?");

  private final CsvInput input;
  private final Intensities plan;

  /** Each column's setting, by the place of a row's intensity. */
  private final Map<Heading, IntFunction<Parameter<Double>>> settings = new LinkedHashMap<>();

  SettingColumns(CsvInput input, List<Heading> others, Intensities plan) {
    this.input = input;
    this.plan = plan;
    for (Heading other : others) {
      // A column with no digits is not a setting: one called "decoy" may hold "yes" and "no".
      if (input.sample(other).stream().noneMatch(cell -> cell.matches(".*\\d.*"))) {
        continue;
      }
      Optional<String> key = LinkSchema.INSTANCE.names().keyOf(other.title());
      Stream.of(SIGNAL, DECOY, VACUUM, P_SIGNAL, P_DECOY, P_KEY_BASIS, P_KEY_BASIS_BOB)
          .filter(one -> plan.link().uses(one) && key.equals(Optional.of(one.key())))
          .forEach(one -> settings.put(other, place -> one));
      if (plan.link().uses(SIGNAL)
          && PHOTONS.matcher(other.title()).matches()
          && holdsPhotons(other)) {
        settings.put(other, Intensities.IN_ORDER::get);
      }
    }
  }

  /** A column called "photons" may be a count. Values of 10 or more cannot be intensities. */
  private boolean holdsPhotons(Heading column) {
    return input.sample(column).stream().noneMatch(cell -> cell.matches("\\d\\d.*"));
  }

  Set<Heading> headings() {
    return settings.keySet();
  }

  /** Refuses a row whose settings are not those of the plan. */
  void check(Row row, int intensity, Consumer<String> remarks) {
    settings.forEach(
        (heading, setting) -> plan.check(setting.apply(intensity), row.cell(heading), remarks));
  }
}
