package keyrate.lesson;

import java.util.List;

/**
 * Some steps, to be taken in their order.
 *
 * @param remarks what was not read in it, or looks like a slip
 */
public record Lesson(String name, List<LessonStep> steps, List<String> remarks) {}
