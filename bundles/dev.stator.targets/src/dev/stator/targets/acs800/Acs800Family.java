package dev.stator.targets.acs800;

import dev.stator.targets.block.Behaviour;
import dev.stator.targets.block.BlockType;
import dev.stator.targets.block.Operand;
import dev.stator.targets.block.Pin;
import dev.stator.targets.drive.Family;
import dev.stator.targets.drive.ParameterNotation;
import dev.stator.targets.value.Domain;
import dev.stator.targets.value.ValueType;
import java.util.List;

/** The ACS800's Adaptive Program, which calculates in 24-bit integers. */
public final class Acs800Family implements Family {
    private final List<BlockType> blockTypes = List.of(BlockType.named("ADD", "ADD", "Arithmetic")
            .help("The sum of the three inputs.")
            .pins(Pin.required("I1", Domain.INTEGER, "A term"))
            .pins(Pin.series("I", 2, 3, Domain.INTEGER, "A term"))
            .output("O", Domain.INTEGER, 0)
            .assuming("The sum is formed at full width and saturates once.")
            .does(Behaviour.computing(wiring -> {
                Operand first = wiring.input("I1");
                Operand second = wiring.input("I2");
                Operand third = wiring.input("I3");
                return memory ->
                        ValueType.INTEGER.nearest(first.read(memory) + second.read(memory) + third.read(memory));
            })));

    @Override
    public List<BlockType> blockTypes() {
        return blockTypes;
    }

    @Override
    public ValueType numberType() {
        return ValueType.INTEGER;
    }

    @Override
    public ParameterNotation notation() {
        return ParameterNotation.GROUP_AND_INDEX;
    }
}
