package keyrate.cli.output;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import keyrate.io.Product;
import keyrate.link.LinkParameters;
import keyrate.link.LinkSchema;
import keyrate.qubit.QubitSchema;
import keyrate.qubit.simulation.Simulation;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.scenario.CommandLines;
import keyrate.scenario.Subjects;
import keyrate.search.Planner;
import keyrate.subject.Subject;
import keyrate.support.Resources;
import keyrate.text.Prose;
import keyrate.text.Values;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * Builds the commands' options and help from usage.txt. Every value stays text, so that our own
 * parsers check it and word the errors.
 */
public final class Usage {
  private static final Set<String> OUTPUTS =
      Set.of("--out", "--certificate", "--transcript", "--script");

  private final CommandSpec spec = CommandSpec.create();
  private final Map<String, CommandSpec> earlier;
  private final List<String> examples = new ArrayList<>();

  private Usage(List<String[]> lines, Map<String, CommandSpec> earlier) {
    this.earlier = earlier;
    List<String> names = List.of(lines.get(0)[0].split(" ", -1));
    spec.name(names.get(0)).aliases(names.stream().skip(1).toArray(String[]::new));
    spec.version("Keyrate Explorer " + Product.version());
    add(OptionSpec.builder("-h", "--help").usageHelp(true), "Show this help.");
    add(OptionSpec.builder("-V", "--version").versionHelp(true), "Show the version.");
    option("--debug", "Show the stack trace of an error.");
    lines.stream().skip(1).forEach(line -> read(line[0], line[1]));
    spec.usageMessage().description(lines.get(0)[1]).abbreviateSynopsis(true).sortOptions(false);
    spec.usageMessage().width(100).footerHeading("%nExamples:%n");
    spec.usageMessage().footer(examples.toArray(String[]::new));
  }

  /** Returns the program, with each command below it. */
  public static CommandSpec ofProgram() {
    Map<String, CommandSpec> byName = new LinkedHashMap<>();
    for (String block : Resources.blocks(Usage.class, "usage.txt")) {
      CommandSpec spec = new Usage(Resources.pairs(block), byName).spec;
      byName.put(spec.name(), spec);
    }
    List<CommandSpec> specs = List.copyOf(byName.values());
    specs.stream().skip(1).forEach(sub -> specs.get(0).addSubcommand(sub.name(), sub));
    return specs.get(0);
  }

  /** Returns whether an option or an argument names a file to read. */
  public static boolean namesInput(CommandLine.Model.ArgSpec arg) {
    return arg.paramLabel().equals("FILE")
        && !(arg instanceof OptionSpec option && OUTPUTS.contains(option.longestName()));
  }

  private void read(String head, String text) {
    if (head.startsWith("--")) {
      option(head, text);
    } else if (head.startsWith("as in ")) {
      CommandSpec other = Objects.requireNonNull(earlier.get(head.substring("as in ".length())));
      Stream.of(text.split(" ", -1))
          .forEach(name -> spec.addOption(other.findOption(name).toBuilder().build()));
    } else if (head.equals("examples")) {
      Stream.of(text.replace("%", "%%").split(" \\| ", -1))
          .forEach(example -> examples.add("  keyrate-explorer " + example));
    } else if (head.equals("parameters")) {
      List<Parameter<?>> parameters = parameters(text);
      parameters.forEach(one -> parameter(one, parameters.contains(Parameter.GAMMA)));
      option(
          "--scenario FILE", "A scenario file or an exported picture, which supplies parameters.");
    } else {
      boolean required = !head.startsWith("[");
      PositionalParamSpec.Builder argument = PositionalParamSpec.builder().index("0");
      argument.arity(required ? "1" : "0..1").required(required).type(String.class);
      spec.addPositional(argument.paramLabel(head.replaceAll("\\W", "")).description(text).build());
    }
  }

  private static List<Parameter<?>> parameters(String which) {
    if (which.equals("simulate")) {
      return Stream.concat(Parameter.ofRate().stream(), Simulation.INPUTS.stream()).toList();
    }
    if (which.equals("plan")) {
      return Planner.INPUTS;
    }
    List<Parameter<?>> found = new ArrayList<>();
    for (Subject<?> subject : Subjects.ALL) {
      if (which.equals("all")) {
        found.addAll(subject.schema().parameters());
      } else if (which.equals("results") || which.equals(subject.keys().command())) {
        found.addAll(subject.schema().ofResult());
      }
    }
    return found.stream()
        .filter(one -> one != LinkParameters.LOSS_PROFILE && one != Parameter.CURVE)
        .distinct()
        .toList();
  }

  private void parameter(Parameter<?> one, boolean withAlpha) {
    boolean searched = one.type() == Double.class && one != Parameter.HONEST_QBER;
    // A plan is for the user's own link, so its error rate has no default.
    Optional<?> example =
        one == Parameter.HONEST_QBER && !spec.name().equals("plan")
            ? QubitSchema.withHonestRate(Parameters.DEFAULTS).find(one)
            : one.byDefault();
    String open = one == LinkParameters.P_KEY_BASIS_BOB ? "Alice's" : searched ? "the best" : "";
    String fallback = example.map(Values::print).orElse(open);

    option(
        CommandLines.optionName(one.key()) + " VALUE",
        meaning(one) + (fallback.isEmpty() ? "" : " Default: " + fallback + "."));
    if (one == Parameter.DELTA_ALPHA && withAlpha) {
      option("--alpha VALUE", "The Renyi order itself, in place of --delta-alpha.");
    }
    if (one == LinkParameters.ATTENUATION) {
      for (Parameter<?> way : LinkSchema.OTHER_WAYS) {
        String effect = Prose.ascii(way.wording().effect());
        option(CommandLines.optionName(way.key()) + " VALUE", meaning(way) + " " + effect);
      }
    }
  }

  private static String meaning(Parameter<?> one) {
    String unit =
        one == LinkParameters.DARK_COUNT
            ? ", or a rate such as 100Hz"
            : one == LinkParameters.MISALIGNMENT ? ", or an angle such as 2deg" : "";
    return Prose.ascii(one.wording().meaning()) + ": " + one.allowed() + unit + ".";
  }

  private void option(String head, String meaning) {
    String[] words = head.split(" ", -1);
    OptionSpec.Builder option = OptionSpec.builder(words[0]).type(boolean.class);
    if (head.endsWith("...")) {
      option.type(List.class).auxiliaryTypes(String.class).arity("1");
    } else if (words.length > 1) {
      option.type(String.class);
    }
    add(words.length > 1 ? option.paramLabel(words[1].replace("...", "")) : option, meaning);
  }

  private void add(OptionSpec.Builder option, String meaning) {
    spec.addOption(option.description(meaning).build());
  }
}
