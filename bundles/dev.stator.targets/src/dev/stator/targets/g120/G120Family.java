package dev.stator.targets.g120;

import static dev.stator.targets.value.Domain.PER_UNIT;

import dev.stator.targets.block.BlockType;
import dev.stator.targets.block.Cell;
import dev.stator.targets.block.Operand;
import dev.stator.targets.block.Pin;
import dev.stator.targets.block.Step;
import dev.stator.targets.block.Wiring;
import dev.stator.targets.drive.Family;
import dev.stator.targets.drive.ParameterNotation;
import dev.stator.targets.value.Domain;
import dev.stator.targets.value.Float32;
import dev.stator.targets.value.ValueType;
import java.util.List;

/** The SINAMICS G120's free function blocks, which calculate per unit and run in groups. */
public final class G120Family implements Family {
    private static final float LIMIT = 3.4e38f;

    private final List<BlockType> blockTypes = List.of(BlockType.named("DIV", "Divider", "Arithmetic")
            .help(
                    "X0 divided by X1: the quotient Y, its whole part YIN and the remainder MOD. Beyond ±3.4e38, Y is that"
                            + " limit and QF is true. For 0 / 0, Y stays and QF is true.")
            .pins(Pin.required("X0", PER_UNIT, "The dividend"), Pin.required("X1", PER_UNIT, "The divisor"))
            .output("Y", PER_UNIT, 0)
            .output("YIN", PER_UNIT, 0)
            .output("MOD", PER_UNIT, 0)
            .output("QF", Domain.BOOLEAN, 0)
            .assuming(
                    "YIN is cut towards zero, and MOD = (Y - YIN) × X1. One Siemens document has X0 there, which gives no remainder.")
            .assuming("With a divisor of 0, MOD is 0 and YIN is Y.")
            .does(G120Family::bindDivider));

    private static Step bindDivider(Wiring wiring) {
        Operand dividend = wiring.input("X0");
        Operand divisor = wiring.input("X1");
        Cell quotient = wiring.cell("Y");
        Cell wholePart = wiring.cell("YIN");
        Cell remainder = wiring.cell("MOD");
        Cell fault = wiring.cell("QF");
        return memory -> {
            float by = divisor.number(memory);
            float exact = dividend.number(memory) / by;
            float y = Float.isNaN(exact)
                    ? quotient.number(memory)
                    : Float32.saturate(Float32.limit(exact, LIMIT, -LIMIT));
            float whole = by == 0 ? y : Float32.saturate(y - y % 1);
            quotient.write(memory, y);
            wholePart.write(memory, whole);
            remainder.write(memory, Float32.multiply(y - whole, by));
            fault.set(memory, !(Math.abs(exact) <= LIMIT));
        };
    }

    @Override
    public List<BlockType> blockTypes() {
        return blockTypes;
    }

    @Override
    public ValueType numberType() {
        return ValueType.NUMBER;
    }

    @Override
    public ParameterNotation notation() {
        return ParameterNotation.NUMBERED;
    }

    @Override
    public boolean calculatesPerUnit() {
        return true;
    }
}
