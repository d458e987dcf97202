package keyrate.lesson;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import keyrate.qubit.QubitSchema;
import keyrate.qubit.figure.QubitCache;
import keyrate.qubit.simulation.Simulation;
import keyrate.qubit.subject.QubitSubject;
import keyrate.rate.BadInputException;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.RateResult;
import keyrate.scenario.Subjects;
import keyrate.search.Work;
import keyrate.subject.ResultCache;
import keyrate.subject.Scenario;
import keyrate.subject.Subject;
import keyrate.subject.sweep.Output;
import keyrate.subject.sweep.Sweepable;
import keyrate.text.DecimalMark;
import keyrate.text.Prose;
import keyrate.text.Values;

/** A number that the program works out for a step, so that no lesson holds a stale one. */
public record Measure(String key, String name, Source source) {
  private static final double TOLERANCE = 0.01;

  /** The results of a simulated run, by their columns. */
  private static final Map<String, String> OF_A_RUN =
      new TreeMap<>(
          Map.of(
              "error_rate",
              "Error rate",
              "pass_chance",
              "Chance to pass",
              "tests",
              "Tests",
              "test_errors",
              "Test errors",
              "generation_rounds",
              "Raw bits",
              "raw_errors",
              "Errors in the raw bits",
              "syndrome_bits",
              "Bits of the syndrome",
              "hash_bits",
              "Bits of the verification hash"));

  /** Works out the number. */
  public interface Source {
    double in(Scenario scenario, ResultCache cache, Work work);
  }

  /**
   * Returns a subject's result by its name: anything that a sweep can show, or a count of a run.
   */
  static Measure named(String typed, LessonStep.Setting setting) {
    Subject<?> subject = setting.subject();
    String tab = setting.view().tab();
    List<Measure> all = new ArrayList<>();
    for (Sweepable<?> sweeps : Subjects.sweeps()) {
      if (sweeps.schema().equals(subject.schema())) {
        sweeps.outputs().forEach(output -> all.add(of(sweeps, output)));
      }
    }
    if (subject.equals(QubitSubject.INSTANCE)) {
      OF_A_RUN.forEach(
          (key, name) ->
              all.add(
                  new Measure(
                      key,
                      name,
                      (scenario, cache, work) ->
                          ofRun(key, scenario.values(QubitSchema.INSTANCE), cache, work))));
    }
    Measure found = Values.choice("the result", all, typed);
    // The Run and Plan tabs have keys of their own, and those are what the student reads there.
    if (tab.equals(LessonTab.RUN.toString()) && found.key.equals("key_length")) {
      return new Measure(
          found.key,
          found.name,
          (scenario, cache, work) -> {
            Parameters values = scenario.values(QubitSchema.INSTANCE);
            return (double)
                simulation(values, cache, work).run(values.get(Parameter.SEED), work).keyLength();
          });
    }
    return !tab.equals(LessonTab.PLAN.toString())
        ? found
        : new Measure(
            found.key,
            found.name,
            (scenario, cache, work) -> {
              Parameters values = scenario.values(QubitSchema.INSTANCE);
              RateResult planned =
                  QubitCache.in(cache).plan(QubitSchema.planInputs(values), work).result();
              return found.source.in(
                  scenario.with(QubitSchema.INSTANCE, values.withRateOf(planned.parameters())),
                  cache,
                  work);
            });
  }

  private static Simulation simulation(Parameters values, ResultCache cache, Work work) {
    return new Simulation(values, QubitCache.in(cache).current(values, work).result());
  }

  private static <V> Measure of(Sweepable<V> sweeps, Output output) {
    return new Measure(
        output.key(),
        output.name(),
        (scenario, cache, work) ->
            sweeps.solve(scenario.values(sweeps.schema()), output, cache, work).value());
  }

  private static double ofRun(String key, Parameters values, ResultCache cache, Work work) {
    Simulation simulation = simulation(values, cache, work);
    return ((Number)
            Objects.requireNonNull(
                simulation.untilTest(values.get(Parameter.SEED)).columns().get(key)))
        .doubleValue();
  }

  /** Returns its value in a scenario, or refuses one in which it has none. */
  public double in(Scenario scenario, ResultCache cache, Work work) {
    double value = source.in(scenario, cache, work);
    if (!Double.isFinite(value)) {
      throw new BadInputException(key + " has no value at these settings");
    }
    return value;
  }

  /** Reads a value of it as people type one. {@code what} names it in a message. */
  public double read(String what, String typed) {
    boolean count =
        key.matches(".*(_length|_bits|_errors|_rounds)|tests") && !key.equals("test_rounds");
    return Values.number(what, typed, any -> true, "a number", DecimalMark.UNKNOWN, count);
  }

  public static boolean isRight(double typed, double value) {
    return Math.abs(typed - value) <= TOLERANCE * Math.abs(value) * (1 + 1e-12);
  }

  /** Returns a value in a few digits. It is rounded down, since it may be a rate. */
  public static String show(double value) {
    return value == Math.rint(value) && Math.abs(value) < 1e15
        ? Prose.count((long) value)
        : Values.print(
            BigDecimal.valueOf(value).round(new MathContext(4, RoundingMode.FLOOR)).doubleValue());
  }

  @Override
  public String toString() {
    return key;
  }
}
