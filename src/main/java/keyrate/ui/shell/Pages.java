package keyrate.ui.shell;

import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import keyrate.figure.FigureKind;
import keyrate.ui.landscape.LandscapeView;
import keyrate.ui.landscape.LandscapeViewModel;
import keyrate.ui.link.LinkView;
import keyrate.ui.plan.PlanView;
import keyrate.ui.plan.PlanViewModel;
import keyrate.ui.plot.PageView;
import keyrate.ui.plot.PageViewModel;
import keyrate.ui.plot.PlotView;
import keyrate.ui.plot.PlotViewModel;
import keyrate.ui.tabs.TabId;
import keyrate.ui.tangents.TangentLabView;
import keyrate.ui.tangents.TangentLabViewModel;

/** Builds the body of each tab. */
record Pages(ViewModels models) {
  Node of(TabId tab) {
    PageViewModel plots = plots(models.tabs.selectedProperty().isEqualTo(tab));
    Node page =
        switch (tab) {
          case OVERVIEW -> overview(plots);
          case TANGENTS ->
              TangentLabView.of(
                  plots,
                  new TangentLabViewModel(
                      models.document, models.results, models.editor, models.notices),
                  models.appearance);
          case LANDSCAPE ->
              LandscapeView.of(
                  plots,
                  new LandscapeViewModel(models.document, models.results, models.editor),
                  models.appearance);
          case BUDGET -> budget(plots);
          case CONVERGENCE ->
              pair(plots, FigureKind.TANGENT_CONVERGENCE, FigureKind.GRID_CONVERGENCE);
          case COMPARE -> compare(plots);
          case LINK -> LinkView.of(plots, models.link, models.appearance);
          case PLAN ->
              PlanView.of(
                  plots,
                  new PlanViewModel(models.document, models.results, models.editor, plots.active()),
                  models.appearance);
          case PAPER -> throw new IllegalArgumentException("the paper's tab needs a figure");
        };
    plots.follow(models.appearance.presentingProperty(), models.tour.spotlit());
    return page;
  }

  Node paper(FigureKind kind) {
    return alone(
        plots(
            models
                .tabs
                .selectedProperty()
                .isEqualTo(TabId.PAPER)
                .and(models.tabs.paperProperty().isEqualTo(kind))),
        kind);
  }

  private PageViewModel plots(ObservableValue<Boolean> active) {
    // The captions would give the tour's answers away.
    return new PageViewModel(
        kind -> new PlotViewModel(kind, models.document, models.results, models.exports),
        active,
        models.tour.running().not());
  }

  private Node overview(PageViewModel plots) {
    PageView page = new PageView(plots, models.appearance, 2, 50, 50);
    page.explain(page.plot(FigureKind.ENVELOPE, 0, 0, 1), page.plot(FigureKind.KEYRATE, 1, 0, 1));
    page.plot(FigureKind.SCALING_ALPHA, 0, 1, 1);
    page.plot(FigureKind.SCALING_GAMMA, 1, 1, 1);
    return page;
  }

  private Node compare(PageViewModel plots) {
    PageView page = new PageView(plots, models.appearance, 2, 54, 46);
    page.explain(page.plot(FigureKind.QBER, 0, 0, 1), page.plot(FigureKind.PROOFS, 0, 1, 1));
    page.plot(FigureKind.BOUNDS, 1, 0, 2);
    return page;
  }

  private Node budget(PageViewModel plots) {
    PageView page = new PageView(plots, models.appearance, 10, 100);
    PlotView formula = page.plot(FigureKind.FORMULA, 0, 0, 3);
    PlotView bars = page.plot(FigureKind.BUDGET, 0, 3, 7);
    formula.model().lights(bars.model());
    return page.explain(bars);
  }

  private Node alone(PageViewModel plots, FigureKind kind) {
    PageView page = new PageView(plots, models.appearance, 1, 100);
    return page.explain(page.plot(kind, 0, 0, 1));
  }

  private Node pair(PageViewModel plots, FigureKind left, FigureKind right) {
    PageView page = new PageView(plots, models.appearance, 1, 50, 50);
    return page.explain(page.plot(left, 0, 0, 1), page.plot(right, 1, 0, 1));
  }
}
