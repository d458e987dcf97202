package keyrate.rate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import keyrate.entropy.Tangent;

/** Method {@code tangent} with each new tangent placed at Eve's best Q against the earlier ones. */
record AdaptiveTangents(EveProblem eve, int count) implements EntropySolver {

  /** Returns the tangent at Eve's best Q, unless it would add nothing there. */
  static Optional<Tangent> next(EveProblem eve, Attack attack) {
    double q = eve.round().inside(attack.errorRate());
    Tangent tangent = eve.curve().tangentAt(q);
    for (Tangent witness : attack.witnesses()) {
      if (!(tangent.value() - witness.at(q) > eve.noise())) {
        return Optional.empty();
      }
    }
    return Optional.of(tangent);
  }

  @Override
  public Attack attack(TestShare share) {
    return place(share, tangent -> {});
  }

  @Override
  public List<Tangent> tangents(TestShare share) {
    List<Tangent> all = new ArrayList<>();
    place(share, all::add);
    all.sort(Comparator.comparingDouble(Tangent::point));
    return all;
  }

  private Attack place(TestShare share, Consumer<Tangent> placed) {
    EveObjective objective = eve.objective(share);
    Tangent newest = eve.curve().tangentAt(eve.round().inside(eve.threshold()));
    // Each new tangent lands between the nearest two, and takes the place of one of them.
    Tangent left = null;
    Tangent right = null;
    for (int used = 1; ; used++) {
      placed.accept(newest);
      if (objective.risesAt(newest)) {
        right = newest;
      } else {
        left = newest;
      }
      Attack attack =
          objective.against(left == null ? newest : left, right == null ? newest : right);
      Optional<Tangent> next = used < count ? next(eve, attack) : Optional.empty();
      if (next.isEmpty()) {
        return attack;
      }
      newest = next.get();
    }
  }
}
