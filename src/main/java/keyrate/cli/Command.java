package keyrate.cli;

import java.util.Set;

/** One command of the command line. Its options and its help are in usage.txt. */
interface Command {
  int DONE = 0;
  int FAILED = 1;
  int BAD_USAGE = 2;

  /** Runs it and returns the exit status. */
  int run(Invocation invocation);

  /** Returns the keys of the parameters for which it takes a list. */
  default Set<String> lists() {
    return Set.of();
  }
}
