package keyrate.ui.shell;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import keyrate.link.figure.LinkFigures;
import keyrate.qubit.subject.QubitFigures;
import keyrate.rate.Parameter;
import keyrate.ui.compare.CompareView;
import keyrate.ui.compare.CompareViewModel;
import keyrate.ui.compare.Example;
import keyrate.ui.controls.ControlsView;
import keyrate.ui.controls.ControlsViewModel;
import keyrate.ui.controls.FieldViewModel;
import keyrate.ui.controls.QubitControlsView;
import keyrate.ui.curve.CurveView;
import keyrate.ui.curve.CurveViewModel;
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
import keyrate.ui.plot.PageView;
import keyrate.ui.plot.PageViewModel;
import keyrate.ui.plot.PlotViewModel;
import keyrate.ui.plot.TabSpec;
import keyrate.ui.run.RoundsView;
import keyrate.ui.run.RoundsViewModel;
import keyrate.ui.run.RunView;
import keyrate.ui.run.RunViewModel;
import keyrate.ui.tangents.FreeLineViewModel;
import keyrate.ui.tangents.ProbeView;
import keyrate.ui.tangents.TangentLabView;
import keyrate.ui.tangents.TangentLabViewModel;
import keyrate.ui.widgets.Appearance;
import keyrate.ui.widgets.Widgets;

/** The tabs, in the order of the lesson. Each is registered here, and nowhere else. */
final class Tabs {
  private Tabs() {}

  static List<TabSpec> of(
      ParameterEditor editor,
      Results results,
      Notices notices,
      WindowSize size,
      FreeLineViewModel line,
      CompareViewModel compare,
      CurveViewModel curve,
      RunViewModel run,
      RoundsViewModel rounds,
      Appearance appearance) {
    LinkViewModel links = new LinkViewModel(editor.document(), results, notices);
    TabSpec.Side qubits =
        new TabSpec.Side(
            editor,
            () ->
                QubitControlsView.of(
                    controls(editor), CurveView.protocols(curve), editor.fixedCost()));
    TabSpec.Side link =
        new TabSpec.Side(links, () -> LinkControlsView.of(controls(links), links, size.height()));
    return List.of(
        new TabSpec("overview", "_Overview", qubits, 12, 50, 50)
            .explained(QubitFigures.ENVELOPE, 0, 0, 7)
            .explained(QubitFigures.KEYRATE, 1, 0, 7)
            .plot(QubitFigures.SCALING_ALPHA, 0, 7, 5)
            .plot(QubitFigures.SCALING_GAMMA, 1, 7, 5),
        new TabSpec("run", "Ru_n", qubits, 1, 34, 33, 33)
            .explained(QubitFigures.ACCEPTANCE, 0, 0, 1)
            .plot(QubitFigures.TEST_ERRORS, 1, 0, 1)
            .plot(QubitFigures.OBSERVED, 2, 0, 1)
            .resultOf("simulate")
            .builtInOnly("A simulated run")
            .givingWay(
                rounds.isOpen(), () -> new RoundsView(rounds, appearance.presentingProperty()))
            .inside(page -> new RunView(run, page)),
        new TabSpec("tangents", "_Tangents", qubits, 6, 58, 42)
            .explained(QubitFigures.ENVELOPE, 0, 0, 4)
            .plot(QubitFigures.GAP, 0, 4, 2)
            .plot(QubitFigures.RENYI, 1, 0, 3)
            .explained(QubitFigures.OBJECTIVE, 1, 3, 3)
            .onRequest(QubitFigures.CUTS)
            .onRequest(QubitFigures.ATTACKS)
            .onRequest(QubitFigures.HASHING)
            .then(
                page -> {
                  TangentLabView.attach(page, new TangentLabViewModel(editor, notices), line);
                  ProbeView.attach(
                      page,
                      new FieldViewModel<>(editor, Parameter.INTERCEPT),
                      new FieldViewModel<>(editor, Parameter.PROBE_ANGLE));
                }),
        new TabSpec("landscape", "_Landscape", qubits, 2, 56, 44)
            .explained(QubitFigures.LANDSCAPE, 0, 0, 2)
            .explained(QubitFigures.SLICE_GAMMA, 1, 0, 1)
            .plot(QubitFigures.SLICE_ALPHA, 1, 1, 1)
            .then(page -> LandscapeView.attach(page, new LandscapeViewModel(editor))),
        new TabSpec("budget", "_Budget", qubits, 10, 100)
            .plot(QubitFigures.FORMULA, 0, 0, 3)
            .explained(QubitFigures.BUDGET, 0, 3, 7)
            .then(page -> page.card(QubitFigures.FORMULA).lights(page.card(QubitFigures.BUDGET))),
        new TabSpec("link", "L_ink", link, 2, 54, 46)
            .explained(LinkFigures.DISTANCE, 0, 0, 2)
            .replacing(LinkFigures.DISTANCE, LinkFigures.PROFILE, links.hasProfile())
            .explained(LinkFigures.PULSES, 1, 0, 1)
            .explained(LinkFigures.PHOTONS, 1, 1, 1)
            .then(page -> LinkView.attach(page, links)),
        new TabSpec("plan", "Pl_an", qubits, 1, 46, 54)
            .explained(QubitFigures.TOLERANCE, 1, 0, 1)
            .resultOf("plan")
            .builtInOnly("A plan")
            .then(page -> PlanView.attach(page, new PlanViewModel(editor, results, page.active()))),
        new TabSpec("compare", "_Compare", qubits, 1, 100)
            .oneOf(Example.figures(), compare.chosenProperty(), List.of(qubits, link))
            .then(page -> CompareView.attach(page, compare)));
  }

  private static ControlsView controls(Editor<?> editor) {
    return new ControlsView(new ControlsViewModel<>(editor));
  }

  /** Builds the body of a tab. */
  static Node page(ViewModels models, TabSpec tab) {

    ObservableValue<Boolean> refused =
        tab.givesWay()
            .flatMap(
                away ->
                    models.curve.inUse().map(own -> !away && own && !tab.builtInOnly().isEmpty()));
    ObservableValue<Boolean> usual =
        tab.givesWay().flatMap(away -> refused.map(off -> !away && !off));
    PageViewModel plots =
        new PageViewModel(
            kind -> new PlotViewModel(kind, models.document, models.results, models.exports),
            usual.flatMap(on -> models.tabs.selectedProperty().map(open -> on && open.equals(tab))),
            models.lesson.spotlight());
    PageView page = new PageView(plots, models.appearance, tab);
    if (tab.isAllPlots()) {
      plots.follow(models.appearance.presentingProperty());
    }
    Node body = tab.body(page);
    if (tab.builtInOnly().isEmpty()) {
      return body;
    }
    StackPane both = new StackPane(body);
    Widgets.showWhile(body, usual);
    Widgets.addWhile(both, tab.givesWay(), tab::otherView);
    Widgets.addWhile(
        both,
        refused,
        () ->
            Widgets.paragraph(
                tab.builtInOnly() + " needs BB84 or six-state, and cannot use your own curve.",
                "muted",
                "built-in-only"));
    return both;
  }
}
