package keyrate.cli;

import java.util.Arrays;
import java.util.List;
import keyrate.io.ParameterText;
import keyrate.io.Product;
import keyrate.rate.Parameter;
import keyrate.text.Words;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Builds a command's options and help. Every value stays text, for our own readers to judge. */
final class Usage {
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

  Usage flag(String name, String meaning) {
    spec.addOption(OptionSpec.builder(name).type(boolean.class).description(meaning).build());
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
        "--scenario", "FILE", "A scenario file or an exported picture, which supplies parameters.");
  }

  Usage parameters(List<Parameter<?>> parameters) {
    for (Parameter<?> parameter : parameters) {
      String fallback =
          parameter == Parameter.BOUND
              ? ""
              : parameter
                  .byDefault()
                  .map(value -> " Default: " + ParameterText.print(value) + ".")
                  .orElse(
                      parameter.type() == Double.class && parameter != Parameter.HONEST_QBER
                          ? " Default: the best."
                          : "");
      option(
          optionName(parameter.key()),
          "VALUE",
          Words.ascii(parameter.wording().meaning()) + ": " + parameter.allowed() + "." + fallback);
      if (parameter == Parameter.DELTA_ALPHA && parameters.contains(Parameter.GAMMA)) {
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
