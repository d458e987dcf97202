package keyrate.qubit.paper;

import keyrate.rate.Parameters;
import keyrate.subject.FigureKind;

/**
 * One of the paper's figures.
 *
 * @param title its entry in a menu
 * @param settings the paper's settings for it
 */
public record PaperFigure(
    int number, FigureKind<Parameters> kind, String title, Parameters settings) {}
