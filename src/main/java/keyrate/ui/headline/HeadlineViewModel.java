package keyrate.ui.headline;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import keyrate.explain.Grounds;
import keyrate.figure.Headline;
import keyrate.rate.Parameters;
import keyrate.subject.LinkSummary;
import keyrate.ui.document.Document;
import keyrate.ui.document.ParameterEditor;
import keyrate.ui.document.Results;
import keyrate.ui.task.LiveResult;
import org.jspecify.annotations.Nullable;

/** The current rate and key, what they rest on, and what would give more. */
public final class HeadlineViewModel {
  /**
   * The headline's words.
   *
   * @param grounds what the claim rests on, or empty if there is no claim
   * @param offer takes the settings that the detail speaks of
   */
  public record Shown(
      String summary, String detail, Optional<Grounds> grounds, Optional<Runnable> offer) {}

  private final ObservableValue<Shown> shown;
  private final ObservableValue<String> problem;
  private final ObservableValue<Boolean> onLink;

  public HeadlineViewModel(
      Document document,
      Results results,
      ParameterEditor editor,
      ObservableValue<Boolean> onLink,
      LiveResult<LinkSummary> link) {
    this.onLink = onLink;
    LiveResult<Headline> live = results.headline();
    Consumer<Parameters> take =
        offer -> {
          if (live.currentProperty().get()) {
            editor.change(document.parameters().withRateOf(offer));
          }
        };
    this.problem = onLink.flatMap(now -> now ? link.problemProperty() : live.problemProperty());
    ObservableValue<Shown> ofLink =
        link.valueProperty()
            .map(
                headline ->
                    new Shown(
                        headline.summary(),
                        headline.detail(),
                        Optional.of(Grounds.ADDITIONS)
                            .filter(any -> headline.result().keyLength() > 0),
                        Optional.empty()));
    ObservableValue<Shown> ofQubits =
        live.valueProperty()
            .map(
                headline ->
                    new Shown(
                        headline.summary(),
                        headline.detail(),
                        Optional.of(Grounds.of(headline.result().parameters()))
                            .filter(
                                grounds ->
                                    headline.result().keyLength() > 0
                                        || grounds == Grounds.UNPROVED),
                        headline.offer().map(offer -> () -> take.accept(offer))));
    this.shown =
        onLink
            .flatMap(now -> now ? ofLink : ofQubits)
            .orElse(new Shown(" ", " ", Optional.empty(), Optional.empty()));
  }

  ObservableValue<String> summary() {
    return shown.map(Shown::summary);
  }

  ObservableValue<String> detail() {
    return shown.map(Shown::detail);
  }

  ObservableValue<String> problem() {
    return problem;
  }

  /** What the claim rests on, or null while there is none. */
  ObservableValue<@Nullable Grounds> grounds() {
    return shown.map(now -> now.grounds().orElse(null));
  }

  boolean isOfLink() {
    return onLink.getValue();
  }

  ObservableValue<String> badge() {
    return shown.map(
        now ->
            now.grounds()
                .map(grounds -> isOfLink() ? "✓ beyond the paper, unrefereed" : badge(grounds))
                .orElse(""));
  }

  private static String badge(Grounds grounds) {
    return switch (grounds) {
      case PAPER -> "✓ certified by the paper";
      case ADDITIONS -> "✓ certified with unrefereed additions";
      case UNPROVED -> "not certified";
    };
  }

  ObservableValue<Boolean> hasOffer() {
    return shown.map(now -> now.offer().isPresent());
  }

  void acceptOffer() {
    shown.getValue().offer().ifPresent(Runnable::run);
  }
}
