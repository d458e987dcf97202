package keyrate.io;

import java.nio.file.Path;
import keyrate.Keyrate;
import keyrate.qubit.subject.QubitSubject;
import keyrate.rate.Parameters;
import keyrate.rate.RateResult;

/**
 * Writes the parameters, the claim and the witnesses that {@code verify} needs.
 *
 * @deprecated It stays for programs that already use it. See docs/java.md.
 */
@Deprecated
public final class CertificateFile {
  private CertificateFile() {}

  /** Refuses, with the reason, a bound for which there can be no certificate. */
  public static void requireCertified(Parameters parameters) {
    QubitSubject.INSTANCE.requireCertified(parameters);
  }

  public static void write(Path file, RateResult result) {
    Keyrate.saveCertificate(result, file);
  }
}
