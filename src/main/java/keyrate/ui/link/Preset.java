package keyrate.ui.link;

import java.util.List;
import keyrate.link.Link;
import keyrate.link.LinkParameters;
import keyrate.link.LinkSchema;
import keyrate.link.channel.OverheadPass;
import keyrate.link.profile.ProfileFile;
import keyrate.support.Resources;

/**
 * Typical hardware, from presets.txt. The figures are round examples, and no particular
 * experiment's.
 */
record Preset(String name, String settings) {
  static final List<Preset> ALL =
      Resources.pairs(Resources.text(Preset.class, "presets.txt")).stream()
          .map(line -> new Preset(line[0], line[1]))
          .toList();

  /** Returns a link with this hardware, and its settings at their best. */
  Link over(Link link) {
    return LinkSchema.INSTANCE.readTyped(
        link.overFibre().without(LinkParameters.SEARCHED),
        ProfileFile.resolved(
            LinkSchema.INSTANCE.pairs(settings), overhead -> OverheadPass.profile()));
  }
}
