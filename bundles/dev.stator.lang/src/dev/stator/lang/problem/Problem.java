package dev.stator.lang.problem;

import dev.stator.text.BadInputException;
import dev.stator.text.Position;
import java.util.Optional;

/**
 * Something that the user should know about a place in a program.
 *
 * @param missingBlock the type and inputs of a block whose output would be right in that place
 */
public record Problem(
        Rule rule, String message, Span span, Position start, Position end, Optional<String> missingBlock) {
    public Problem(Rule rule, String message, Span span, Position start, Position end) {
        this(rule, message, span, start, end, Optional.empty());
    }

    /** For a file that could not be read as text at all. */
    public static Problem of(BadInputException cause) {
        return new Problem(Rule.UNREADABLE, cause.reason(), new Span(0, 0), cause.position(), cause.position());
    }

    public Severity severity() {
        return rule.severity();
    }

    /** In the form that compilers use, which editors and terminals turn into a link. */
    public String describe(String file) {
        return file + ":" + start + ": " + severity().word() + ": " + message;
    }
}
