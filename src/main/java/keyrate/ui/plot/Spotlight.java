package keyrate.ui.plot;

import java.util.Optional;
import java.util.Set;
import keyrate.subject.FigureKind;

/**
 * What a step of a lesson asks of the open tab.
 *
 * @param plot the plot that fills the tab, if one does
 * @param locked whether the student has yet to predict, and so may change nothing
 * @param covered whether the plot would give the answer away
 * @param steady whether the plot must keep its axes, so that the student sees what the move shifts
 * @param omitted the series of the plot that do not show, not even in its legend
 */
public record Spotlight(
    Optional<FigureKind<?>> plot,
    boolean locked,
    boolean covered,
    boolean steady,
    Set<String> omitted) {}
