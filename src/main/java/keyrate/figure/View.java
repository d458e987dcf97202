package keyrate.figure;

/** The two axes of a plot, with the ranges that are in view. */
public record View(Axis x, Axis y) {}
