package keyrate.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import keyrate.io.ParameterText;
import keyrate.io.Product;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Builds a command's options and help. Every value stays text, for our own readers to judge. */
final class Usage {
  private static final Map<Parameter<?>, String> MEANINGS =
      Map.ofEntries(
          Map.entry(Parameter.PROTOCOL, "The protocol"),
          Map.entry(
              Parameter.BOUND,
              "The entropy bound, by default improved for bb84 and petz for six-state"),
          Map.entry(Parameter.METHOD, "The proof method"),
          Map.entry(Parameter.N, "Rounds"),
          Map.entry(Parameter.GAMMA, "The share of test rounds, by default the best"),
          Map.entry(Parameter.DELTA_ALPHA, "The Renyi order minus 1, by default the best"),
          Map.entry(Parameter.TANGENTS, "How many tangents"),
          Map.entry(Parameter.PLACEMENT, "Where the tangents go"),
          Map.entry(Parameter.POINTS, "Your own tangent points, with commas between them"),
          Map.entry(Parameter.QBER, "The error rate above which the run aborts"),
          Map.entry(Parameter.EPSILON, "The security parameter"),
          Map.entry(Parameter.EC_EFFICIENCY, "The efficiency xi of error correction"),
          Map.entry(Parameter.EC_BITS, "A fixed cost of error correction, in place of the xi term"),
          Map.entry(Parameter.EPS_PERP, "The chance of aborting for too few generation rounds"),
          Map.entry(Parameter.SEARCH, "How a missing gamma or delta-alpha is found"),
          Map.entry(Parameter.GRID, "The grid's cells each way"),
          Map.entry(Parameter.HONEST_QBER, "The link's error rate with no attack"),
          Map.entry(Parameter.KEY_BITS, "The key length wanted"),
          Map.entry(Parameter.ABORT, "The accepted chance that an honest run aborts"),
          Map.entry(Parameter.FIT_FROM, "The smallest n in a scaling figure's fit"),
          Map.entry(Parameter.FIT_TO, "The largest n in a scaling figure's fit"));

  private final CommandSpec spec = CommandSpec.create();

  Usage(String name, String summary, String... examples) {
    spec.name(name).version("Keyrate Explorer " + Product.version());
    spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
    spec.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Show the version.")
            .build());
    spec.addOption(
        OptionSpec.builder("--debug")
            .type(boolean.class)
            .description("Show the stack trace of an error.")
            .build());
    spec.usageMessage()
        .description(summary)
        .abbreviateSynopsis(true)
        .sortOptions(false)
        .width(100)
        .footerHeading("%nExamples:%n")
        .footer(
            Arrays.stream(examples)
                .map(example -> "  keyrate-explorer " + example.replace("%", "%%"))
                .toArray(String[]::new));
  }

  static String optionName(String key) {
    return "--" + key.replace('_', '-');
  }

  Usage option(String name, String label, String meaning) {
    spec.addOption(
        OptionSpec.builder(name).type(String.class).paramLabel(label).description(meaning).build());
    return this;
  }

  Usage repeatable(String name, String label, String meaning) {
    spec.addOption(
        OptionSpec.builder(name)
            .type(List.class)
            .auxiliaryTypes(String.class)
            .arity("1")
            .paramLabel(label)
            .description(meaning)
            .build());
    return this;
  }

  Usage columns(String example) {
    return option(
        "--columns",
        "PAIRS",
        "Which column is which, by name or number, as in \"" + example + "\".");
  }

  Usage alias(String name) {
    spec.aliases(name);
    return this;
  }

  Usage argument(String label, String meaning, boolean required) {
    spec.addPositional(
        PositionalParamSpec.builder()
            .index("0")
            .arity(required ? "1" : "0..1")
            .required(required)
            .type(String.class)
            .paramLabel(label)
            .description(meaning)
            .build());
    return this;
  }

  Usage format(Format fallback) {
    return option("--format", "FORMAT", "text, csv or json. Default: " + fallback + ".");
  }

  Usage certificate() {
    return option(
        "--certificate",
        "FILE",
        "Save the proof, for the verify command. With -, it goes to standard output.");
  }

  Usage scenario() {
    return option(
        "--scenario", "FILE", "A scenario file or an exported PNG, which supplies parameters.");
  }

  Usage parameters(List<Parameter<?>> parameters) {
    for (Parameter<?> parameter : parameters) {
      String fallback =
          parameter == Parameter.BOUND
              ? ""
              : Parameters.DEFAULTS
                  .find(parameter)
                  .map(value -> " Default: " + ParameterText.print(value) + ".")
                  .orElse("");
      option(
          optionName(parameter.key()),
          "VALUE",
          MEANINGS.getOrDefault(parameter, parameter.key())
              + ": "
              + parameter.allowed()
              + "."
              + fallback);
      if (parameter == Parameter.DELTA_ALPHA) {
        option(
            optionName(ParameterText.ALPHA),
            "VALUE",
            "The Renyi order itself, in place of --delta-alpha.");
      }
    }
    return scenario();
  }

  CommandSpec spec() {
    return spec;
  }
}
