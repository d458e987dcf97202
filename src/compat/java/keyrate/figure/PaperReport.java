package keyrate.figure;

import keyrate.qubit.paper.Report;
import keyrate.search.Work;

/**
 * Sets our numbers beside the published ones, in Markdown. Every number of ours is computed.
 *
 * @deprecated It stays for programs that already use it. See docs/java.md.
 */
@Deprecated
public final class PaperReport {
  private PaperReport() {}

  public static String write(Workbench bench, Work work) {
    return Report.write(bench.qubits(), work);
  }
}
