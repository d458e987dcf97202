package keyrate.ui.shell;

import java.util.List;
import javafx.scene.Node;
import keyrate.figure.FigureKind;
import keyrate.ui.controls.ControlsView;
import keyrate.ui.controls.ControlsViewModel;
import keyrate.ui.controls.QubitControlsView;
import keyrate.ui.document.Editor;
import keyrate.ui.document.ParameterEditor;
import keyrate.ui.document.Results;
import keyrate.ui.landscape.LandscapeView;
import keyrate.ui.landscape.LandscapeViewModel;
import keyrate.ui.link.LinkControlsView;
import keyrate.ui.link.LinkView;
import keyrate.ui.link.LinkViewModel;
import keyrate.ui.notice.Notices;
import keyrate.ui.plan.PlanView;
import keyrate.ui.plan.PlanViewModel;
import keyrate.ui.plot.PageLayout;
import keyrate.ui.plot.PageView;
import keyrate.ui.plot.PageViewModel;
import keyrate.ui.plot.PlotViewModel;
import keyrate.ui.tabs.TabSpec;
import keyrate.ui.tangents.TangentLabView;
import keyrate.ui.tangents.TangentLabViewModel;

/** The tabs, in their order. One that has more than plots lays itself out, in its own package. */
final class Tabs {
  private static final PageLayout OVERVIEW =
      new PageLayout(2, 50, 50)
          .explained(FigureKind.ENVELOPE, 0, 0, 1)
          .explained(FigureKind.KEYRATE, 1, 0, 1)
          .plot(FigureKind.SCALING_ALPHA, 0, 1, 1)
          .plot(FigureKind.SCALING_GAMMA, 1, 1, 1);
  private static final PageLayout BUDGET =
      new PageLayout(10, 100)
          .plot(FigureKind.FORMULA, 0, 0, 3)
          .explained(FigureKind.BUDGET, 0, 3, 7)
          .then(
              page ->
                  page.card(FigureKind.FORMULA)
                      .model()
                      .lights(page.card(FigureKind.BUDGET).model()));
  private static final PageLayout CONVERGENCE =
      new PageLayout(1, 50, 50)
          .explained(FigureKind.TANGENT_CONVERGENCE, 0, 0, 1)
          .explained(FigureKind.GRID_CONVERGENCE, 1, 0, 1);
  private static final PageLayout COMPARE =
      new PageLayout(2, 54, 46)
          .explained(FigureKind.QBER, 0, 0, 1)
          .explained(FigureKind.PROOFS, 0, 1, 1)
          .plot(FigureKind.BOUNDS, 1, 0, 2);

  private Tabs() {}

  static List<TabSpec> of(
      ParameterEditor editor, Results results, Notices notices, WindowSize size) {
    LinkViewModel links = new LinkViewModel(editor.document(), results, notices);
    TabSpec.Side qubits =
        new TabSpec.Side(
            editor,
            () -> QubitControlsView.of(controls(editor), editor.fixedCost(), size.height()));
    TabSpec.Side link =
        new TabSpec.Side(links, () -> LinkControlsView.of(controls(links), links, size.height()));
    return List.of(
        new TabSpec("_Overview", qubits, OVERVIEW),
        new TabSpec(
            "_Tangents", qubits, TangentLabView.layout(new TangentLabViewModel(editor, notices))),
        new TabSpec("_Landscape", qubits, LandscapeView.layout(new LandscapeViewModel(editor))),
        new TabSpec("_Budget", qubits, BUDGET),
        new TabSpec("Con_vergence", qubits, CONVERGENCE),
        new TabSpec("_Compare", qubits, COMPARE),
        new TabSpec("Pl_an", qubits, PlanView.layout(new PlanViewModel(editor, results))),
        new TabSpec("L_ink", link, LinkView.layout(links)));
  }

  private static ControlsView controls(Editor<?> editor) {
    return new ControlsView(new ControlsViewModel<>(editor));
  }

  /** Builds the body of a tab. */
  static Node page(ViewModels models, TabSpec tab) {
    // The captions would give the tour's answers away.
    PageViewModel plots =
        new PageViewModel(
            kind -> new PlotViewModel(kind, models.document, models.results, models.exports),
            models.tabs.selectedProperty().isEqualTo(tab),
            models.tour.running().not());
    Node page = new PageView(plots, models.appearance, tab.layout());
    plots.follow(models.appearance.presentingProperty(), models.tour.spotlit());
    return page;
  }
}
