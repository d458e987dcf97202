package keyrate;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.params.provider.AnnotationBasedArgumentsProvider;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.ArgumentsSource;
import org.junit.jupiter.params.support.ParameterDeclarations;

/** Runs a test on each row of one of the high-precision tables. */
@Retention(RetentionPolicy.RUNTIME)
@ArgumentsSource(ReferenceTable.Rows.class)
public @interface ReferenceTable {
  String value();

  final class Rows extends AnnotationBasedArgumentsProvider<ReferenceTable> {
    @Override
    protected Stream<Arguments> provideArguments(
        ParameterDeclarations parameters, ExtensionContext context, ReferenceTable table) {
      return Tables.read(table.value()).stream().map(Arguments::of);
    }
  }
}
