package keyrate.ui.plot;

import java.util.Optional;
import keyrate.subject.FigureKind;

/**
 * What a step of the tour asks of the open tab.
 *
 * @param plot the plot that fills the tab, if one does
 * @param locked whether the student has yet to predict, and so may change nothing
 * @param covered whether the plot would give the answer away
 */
public record Spotlight(Optional<FigureKind<?>> plot, boolean locked, boolean covered) {}
