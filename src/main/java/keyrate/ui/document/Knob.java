package keyrate.ui.document;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.beans.binding.DoubleExpression;
import keyrate.rate.Parameter;

/**
 * A number as a field or a slider sets it.
 *
 * @param value the value in use, or NaN if there is none yet
 * @param held whether the value was chosen, and not found by a search
 */
public record Knob<T extends Number>(
    Parameter<T> parameter, DoubleExpression value, BooleanSupplier held, Consumer<T> setter) {}
