package keyrate.ui.controls;

import java.util.List;
import javafx.beans.value.ObservableValue;
import keyrate.rate.Parameter;
import keyrate.support.Choice;
import keyrate.ui.widgets.TwoWay;

/**
 * One parameter that takes one of a few named values.
 *
 * @param choices those that the other settings allow
 */
public record ChoiceViewModel<T extends Choice>(
    Parameter<T> parameter, ObservableValue<List<T>> choices, TwoWay<T> value) {}
