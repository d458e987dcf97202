package keyrate.entropy;

/** A single-round entropy bound H(Q) at one Rényi order, in bits. */
public interface EntropyCurve {
  /** The smallest Q at which a tangent may be taken: the slope at 0 is infinite. */
  double SMALLEST_POINT = 1e-300;

  /** Returns H and its slope at a Q strictly inside the protocol's domain. */
  Tangent tangentAt(double q);

  /** Returns K, the weight of the divergence that goes with this bound. */
  double weight();
}
