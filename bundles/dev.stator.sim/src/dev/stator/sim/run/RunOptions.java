package dev.stator.sim.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;

/**
 * What to simulate and what to show of it.
 *
 * @param durationMillis empty for 10 s, or until 1 s after the input file ends if that is later
 * @param everyMillis the time between rows; 0 for a row in every cycle
 * @param watch empty for the program's inputs, outputs and state
 */
public record RunOptions(OptionalLong durationMillis, long everyMillis, List<String> watch, Optional<Path> inputs) {
    /** Splits a list like "a, b". */
    public static List<String> names(String list) {
        return Stream.of(list.split(","))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
    }
}
