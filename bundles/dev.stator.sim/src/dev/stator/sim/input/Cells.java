package dev.stator.sim.input;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The words and spaces that spreadsheets put into cells. */
final class Cells {
    private static final Set<String> TRUE =
            Set.of("true", "on", "yes", "high", "wahr", "vrai", "verdadero", "verdadeiro", "vero");
    private static final Set<String> FALSE = Set.of("false", "off", "no", "low", "falsch", "faux", "falso");

    private Cells() {}

    /** With plain spaces and a plain minus sign, and without the padding. */
    static String clean(String cell) {
        return cell.replace('\u00A0', ' ')
                .replace('\u202F', ' ')
                .replace('\u2212', '-')
                .replace('\u001A', ' ')
                .strip();
    }

    static Optional<Boolean> truth(String cell) {
        String word = cell.toLowerCase(Locale.ROOT);
        return TRUE.contains(word) || FALSE.contains(word) ? Optional.of(TRUE.contains(word)) : Optional.empty();
    }
}
