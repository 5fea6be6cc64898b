package dev.stator.lang.problem;

import dev.stator.text.BadInputException;
import dev.stator.text.Position;

/** Something that the user should know about a place in a program. */
public record Problem(Rule rule, String message, Span span, Position start, Position end) {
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
