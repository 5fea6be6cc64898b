package dev.stator.lang;

import dev.stator.lang.problem.Problem;
import dev.stator.model.ProgramNode;
import java.util.List;
import java.util.Optional;

/**
 * A text and its linked model.
 *
 * @param model empty if the text does not parse
 * @param problems why it does not
 */
public record Parsed(String text, Optional<ProgramNode> model, List<Problem> problems) {}
