package dev.stator.lang.problem;

import java.util.Locale;

/** How much a problem matters. Only an error keeps a program from running. */
public enum Severity {
    ERROR,
    WARNING,
    HINT;

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
