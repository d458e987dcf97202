package keyrate.qubit.advice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import keyrate.Problems;
import keyrate.entropy.Protocol;
import keyrate.rate.Method;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.RateModel;
import keyrate.rate.RateResult;
import keyrate.search.Planner;
import keyrate.search.Search;
import keyrate.search.Work;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DraftSearchTest {
  /** A plot is some 300 pixels high, so these bounds are about three pixels and a third of one. */
  @Property(tries = 600, seed = "90")
  void draftLiesCloseToTheQuickSearch(@ForAll Random random) {
    Parameters problem =
        Parameters.DEFAULTS
            .as(random.nextBoolean() ? Protocol.BB84 : Protocol.SIX_STATE)
            .with(Parameter.N, Math.round(Problems.logUniform(random, 1e2, 1e15)))
            .with(Parameter.QBER, 0.15 * random.nextDouble())
            .with(Parameter.TANGENTS, Math.round(Problems.logUniform(random, 2, 1000)))
            .with(Parameter.METHOD, random.nextInt(3) == 0 ? Method.TIGHT : Method.TANGENT);
    RateResult draft = DraftSearch.best(problem, Work.onThisThread()).result();
    double best = Search.quick(problem, Work.onThisThread()).result().rate();
    assertThat(draft.rate()).isEqualTo(RateModel.solve(draft.parameters()).rate());
    assertThat(Math.max(0, draft.rate()))
        .as("%s", problem)
        .isGreaterThan(best - (draft.n() < 1e5 ? 0.01 : 0.001));
  }

  /** The draft must not call a threshold hopeless during a drag, and then take it back. */
  @Property(tries = 300, seed = "91")
  void draftAdviceFindsARemedyNearTheLimit(@ForAll Random random) {
    Protocol protocol = random.nextBoolean() ? Protocol.BB84 : Protocol.SIX_STATE;
    double limit =
        Planner.limitTolerance(protocol, Parameters.DEFAULTS.get(Parameter.EC_EFFICIENCY));
    Parameters problem =
        Parameters.DEFAULTS
            .as(protocol)
            .with(Parameter.N, 1000L)
            .with(Parameter.QBER, limit - Problems.logUniform(random, 1e-5, 1e-2))
            .with(Parameter.TANGENTS, Math.round(Problems.logUniform(random, 2, 1000)));
    Work work = Work.onThisThread();
    RateResult none = Search.best(problem, work).result();
    assertThat(
            new Adviser(DraftSearch::best)
                .advise(problem, none, work)
                .orElseThrow()
                .remedy()
                .isPresent())
        .as("%s", problem)
        .isEqualTo(new Adviser().advise(problem, none, work).orElseThrow().remedy().isPresent());
  }
}
