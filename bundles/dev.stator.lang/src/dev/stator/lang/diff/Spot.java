package dev.stator.lang.diff;

import dev.stator.targets.program.Section;

/**
 * A part of a program, by the line on which its statement or section begins.
 *
 * @param pin for {@link Part#FEED}, which input
 */
public record Spot(Part part, int line, int pin) {
    /** What on that line is meant. */
    public enum Part {
        SECTION,
        /** A block, a write or a transition. */
        STATEMENT,
        /** What feeds a pin or a write. */
        FEED
    }

    static Spot of(Section section) {
        return new Spot(Part.SECTION, section.line(), 0);
    }

    static Spot statement(int line) {
        return new Spot(Part.STATEMENT, line, 0);
    }

    static Spot feed(int line, int pin) {
        return new Spot(Part.FEED, line, pin);
    }
}
