package keyrate.ui.help;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.collections.FXCollections;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.stage.Modality;
import javafx.stage.Window;
import keyrate.ui.widgets.Dialogs;

/** Each symbol, its unit, and where the paper defines it. */
public final class Glossary {
  private static final List<String> COLUMNS = List.of("Symbol", "Meaning", "Unit", "In the paper");
  private static final List<Integer> WIDTHS = List.of(100, 440, 120, 150);

  private Glossary() {}

  public static void show(Window owner) {
    TableView<List<String>> table = new TableView<>(FXCollections.observableArrayList(entries()));
    table.setId("glossary");
    table.setAccessibleText("Glossary");
    table.getStyleClass().addAll(Styles.DENSE, Styles.STRIPED);
    for (int i = 0; i < COLUMNS.size(); i++) {
      int index = i;
      TableColumn<List<String>, String> column = new TableColumn<>(COLUMNS.get(i));
      column.setCellValueFactory(row -> new ReadOnlyStringWrapper(row.getValue().get(index)));
      column.setPrefWidth(WIDTHS.get(i));
      column.setSortable(false);
      table.getColumns().add(column);
    }
    table.setPrefSize(850, 500);
    Dialog<ButtonType> dialog = Dialogs.dialog(owner, "Glossary", table);
    dialog.initModality(Modality.NONE);

    dialog.show();
  }

  private static List<List<String>> entries() {
    return List.of(
        List.of("n", "Rounds: qubit pairs that Alice and Bob both measure", "rounds", "Protocol 1"),
        List.of("γ", "The chance that a round is a test", "probability", "Protocol 1"),
        List.of(
            "α",
            "The Rényi order, between 1 and 2; it is only in the proof",
            "none",
            "Eq. (2), Sec. II D"),
        List.of("Δα", "α − 1", "none", "Sec. III B"),
        List.of("β", "The order of the entropy in F; it follows from α", "none", "Eqs. (6), (7)"),
        List.of("K", "What one bit of divergence costs Eve, about 1/Δα", "none", "Eqs. (6), (7)"),
        List.of(
            "Q", "The true error rate in test rounds, which Eve chooses", "probability", "Eq. (9)"),
        List.of(
            "T",
            "The threshold: the run aborts above nγT test errors",
            "probability",
            "Eq. (11), as Q thresh"),
        List.of("F", "BB84’s bound on Eve’s uncertainty about one key bit", "bits", "Eq. (2)"),
        List.of("G", "The same for six-state; our bound petz", "bits", "Sec. IV B"),
        List.of("m", "The number of tangents", "count", "Sec. II D"),
        List.of("envelope", "The highest of the tangents at each Q", "bits", "Eq. (16)"),
        List.of(
            "q",
            "The observed shares of matches, errors and key rounds",
            "probabilities",
            "Eq. (3)"),
        List.of(
            "ν",
            "The same shares as Eve’s attack really produces them",
            "probabilities",
            "Eqs. (3), (9)"),
        List.of(
            "D(q‖ν)", "The divergence: how unlikely q is under ν", "bits per round", "Sec. II A"),
        List.of("⊥", "The mark of a generation round, which makes key", "none", "Protocol 1"),
        List.of(
            "δ",
            "How far the share of generation rounds may fall short",
            "probability",
            "Eq. (13)"),
        List.of(
            "q low", "The least accepted share of generation rounds", "probability", "Eq. (14)"),
        List.of(
            "ε⊥",
            "The chance of aborting for too few generation rounds",
            "probability",
            "Eq. (13)"),
        List.of("ε", "The security parameter, as ε secure", "probability", "Sec. II A"),
        List.of(
            "ε EV, ε PA",
            "Its parts for verification and privacy amplification",
            "probability",
            "Eq. (5)"),
        List.of("ξ", "Error correction’s cost over the Shannon limit", "ratio", "Eq. (4)"),
        List.of("h", "The binary entropy", "bits", "Eq. (4)"),
        List.of("rate", "The key length divided by n", "bits per round", "Eq. (2)"),
        List.of("tight", "A proof with one tangent and no δ", "none", "beyond the paper"),
        List.of(
            "exact",
            "The six-state entropy itself, in place of a bound on it",
            "bits",
            "beyond the paper"));
  }
}
