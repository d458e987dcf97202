package keyrate.ui;

import java.nio.file.Path;
import keyrate.rate.Parameter;
import keyrate.ui.controls.FieldViewModel;
import keyrate.ui.notice.Notices;
import keyrate.ui.shell.ViewModels;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** View models that run each job at once, with a settings folder and a folder for files. */
public abstract class ModelFixture {
  protected final Answers answers = new Answers();
  @TempDir protected Path folder;
  @TempDir protected Path settings;
  protected ViewModels models;

  @BeforeEach
  protected void start() {
    models = Models.inOrder(settings, answers);
  }

  protected <T extends Number> FieldViewModel<T> field(Parameter<T> parameter) {
    return new FieldViewModel<>(models.editor, parameter);
  }

  protected Notices.Notice notice() {
    return models.notices.shown().get(models.notices.shown().size() - 1);
  }
}
