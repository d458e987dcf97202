package keyrate.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Predicate;
import keyrate.csv.KeyedTable;
import keyrate.explain.QubitSchema;
import keyrate.explain.Unused;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.text.WholeRounds;
import keyrate.text.Words;

/** Counts what a batch did to its rows, to say each thing once at the end. It is thread-safe. */
final class BatchNotices {
  private final WholeRounds rounds = new WholeRounds();
  private final Map<Parameter<?>, LongAdder> emptyCells = new ConcurrentHashMap<>();
  private final LongAdder droppedCosts = new LongAdder();
  private final Set<Parameter<?>> unusedOptions = ConcurrentHashMap.newKeySet();
  private final List<Parameter<?>> withDefault;
  private final Parameters defaults;

  BatchNotices(KeyedTable table, Parameters defaults, Set<Parameter<?>> options) {
    this.defaults = defaults;
    this.withDefault =
        Parameter.ofRate().stream()
            .filter(
                one ->
                    table.has(one.key())
                        && Parameters.DEFAULTS.has(one)
                        && !options.contains(one)
                        && one != Parameter.BOUND)
            .toList();
    unusedOptions.addAll(options);
  }

  WholeRounds rounds() {
    return rounds;
  }

  /** Records a row that was solved. */
  void solved(Map<String, Object> cells, Parameters problem) {
    if (defaults.has(Parameter.EC_BITS) && !problem.has(Parameter.EC_BITS)) {
      droppedCosts.increment();
    }
    Predicate<Parameter<?>> filledIn =
        one ->
            !cells.containsKey(one.key())
                && !(one == Parameter.DELTA_ALPHA && cells.containsKey(QubitSchema.ALPHA))
                && !Unused.byRate(problem).containsKey(one);
    withDefault.stream()
        .filter(filledIn)
        .forEach(one -> emptyCells.computeIfAbsent(one, key -> new LongAdder()).increment());
    unusedOptions.removeIf(filledIn);
  }

  List<String> all(boolean anySolved) {
    List<String> notices = new ArrayList<>();
    rounds.notice().ifPresent(notices::add);
    if (droppedCosts.sum() > 0) {
      notices.add(
          "the scenario's ec_bits is dropped in "
              + Words.count(droppedCosts.sum(), "row")
              + " with another n, gamma, qber or ec_efficiency; the xi term takes its place");
    }
    List<String> empty =
        withDefault.stream()
            .filter(emptyCells::containsKey)
            .map(
                one ->
                    one
                        + " "
                        + ParameterText.print(defaults.get(one))
                        + " in "
                        + Words.count(Objects.requireNonNull(emptyCells.get(one)).sum(), "row"))
            .toList();
    if (!empty.isEmpty()) {
      notices.add("empty cells took their defaults: " + String.join(", ", empty));
    }
    Parameter.ofRate().stream()
        .filter(one -> anySolved && unusedOptions.contains(one))
        .forEach(
            one ->
                notices.add(
                    "ignored --"
                        + one.key().replace('_', '-')
                        + ": each row has its own value, or does not depend on it"));
    return notices;
  }
}
