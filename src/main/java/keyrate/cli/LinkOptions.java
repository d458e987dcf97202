package keyrate.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import keyrate.io.ParameterText;
import keyrate.io.link.LinkText;
import keyrate.link.Link;
import keyrate.link.LinkParameters;
import keyrate.link.LinkSchema;
import keyrate.link.Source;
import keyrate.rate.Parameter;
import keyrate.text.DecimalMark;

/** The options that describe a link. */
final class LinkOptions {
  private final Invocation invocation;
  private final Map<String, String> typed = new LinkedHashMap<>();

  LinkOptions(Invocation invocation) {
    this.invocation = invocation;
    LinkText.KEYS.forEach(
        key -> invocation.option(Usage.optionName(key)).ifPresent(value -> typed.put(key, value)));
  }

  Set<String> keys() {
    return typed.keySet();
  }

  /** Returns a link with all the options, for rows that may each have another source. */
  Link all(Link base) {
    return LinkSchema.INSTANCE.read(base, typed, DecimalMark.UNKNOWN);
  }

  /** Returns a link with the options that its source uses, and names the others. */
  Link over(Link base) {
    Source source =
        Optional.ofNullable(typed.get(LinkParameters.SOURCE.key()))
            .map(name -> ParameterText.parse(LinkParameters.SOURCE, name))
            .orElse(base.source());
    Map<String, String> used = new LinkedHashMap<>(typed);
    for (Parameter<?> parameter : LinkParameters.ALL) {
      if (!LinkParameters.isUsed(parameter, source) && used.remove(parameter.key()) != null) {
        invocation.ignore(
            Usage.optionName(parameter.key()), "source " + source + " has no use for it");
      }
    }
    return LinkSchema.INSTANCE.read(base, used, DecimalMark.UNKNOWN);
  }

  /** Names some of the options as having no effect. */
  void ignore(Predicate<String> which, String reason) {
    keys().stream().filter(which).forEach(key -> invocation.ignore(Usage.optionName(key), reason));
  }
}
