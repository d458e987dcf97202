package keyrate.support;

import java.util.Map;

/** A parameter's value that is a whole table, which files hold as a JSON object of lists. */
public interface JsonTable {
  Map<String, Object> json();
}
