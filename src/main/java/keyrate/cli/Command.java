package keyrate.cli;

/** One command of the command line. */
interface Command {
  int DONE = 0;
  int FAILED = 1;
  int BAD_USAGE = 2;

  /** Describes its name, its help and its options. */
  Usage usage();

  /** Runs it and returns the exit status. */
  int run(Invocation invocation);
}
