package keyrate.subject;

import java.util.List;
import java.util.function.Supplier;
import keyrate.figure.Figure;
import keyrate.link.figure.LinkBench;
import keyrate.qubit.figure.QubitBench;
import keyrate.support.Memo;

/**
 * What figures remember: each subject's searches, and the parts that outlive a change to the rest.
 *
 * @param draft whether it serves the frames of a drag, whose figures may be rougher
 */
public record Bench(
    QubitBench qubits, LinkBench links, boolean draft, Memo<List<Object>, Figure> parts) {
  public Bench(QubitBench qubits, boolean draft) {
    this(qubits, new LinkBench(draft), draft, new Memo<>(16));
  }

  public Figure shared(Object part, Object inputs, Supplier<Figure> build) {
    return parts.get(List.of(part, inputs), build);
  }
}
