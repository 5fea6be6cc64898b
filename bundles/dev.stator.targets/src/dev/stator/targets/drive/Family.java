package dev.stator.targets.drive;

import dev.stator.targets.block.BlockType;
import dev.stator.targets.value.ValueType;
import java.util.List;
import java.util.Optional;

/** What the drives of one design share, and what needs Java: their blocks and their kind of number. */
public interface Family {
    /** In the order of the palette. */
    List<BlockType> blockTypes();

    ValueType numberType();

    ParameterNotation notation();

    /** Whether blocks see a drive signal as a fraction of its full scale. */
    default boolean calculatesPerUnit() {
        return false;
    }

    /** Whether any source is a word, which can be negated and whose bits can be picked and inverted. */
    default boolean hasPointers() {
        return numberType() == ValueType.INTEGER;
    }

    /** Whether a source of one type may feed a pin of another. */
    default boolean connects(ValueType source, ValueType pin) {
        return (source == ValueType.BOOLEAN) == (pin == ValueType.BOOLEAN) || hasPointers() && pin == ValueType.BOOLEAN;
    }

    /** Whether any parameter can be written from a boolean, as 1 or 0. */
    default boolean writesBooleansToParameters() {
        return false;
    }

    default Optional<BlockType> blockType(String name) {
        return blockTypes().stream()
                .filter(type -> type.name().equalsIgnoreCase(name))
                .findFirst();
    }
}
