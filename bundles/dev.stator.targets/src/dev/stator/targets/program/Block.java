package dev.stator.targets.program;

import dev.stator.targets.block.BlockType;
import java.util.List;

/**
 * A block of a program.
 *
 * @param inputs one for each pin of the type
 */
public record Block(BlockId id, String name, BlockType type, List<Source> inputs, int line) {
    public Block {
        inputs = List.copyOf(inputs);
    }
}
