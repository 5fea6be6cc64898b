package dev.stator.sim.test;

import dev.stator.sim.engine.Simulation;
import dev.stator.targets.program.TestAction;
import dev.stator.targets.program.TestCase;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;

/** Carries out the lines of one test on a simulation. */
final class Playback {
    private static final int CYCLES_PER_LOOK = 4096;

    private final Simulation simulation;
    private final Runnable afterCycle;
    private final BooleanSupplier cancelled;
    private long cycles;

    /** It can be between two cycles, so that short waits add up. */
    private long clock;

    Playback(Simulation simulation, Runnable afterCycle, BooleanSupplier cancelled) {
        this.simulation = simulation;
        this.afterCycle = afterCycle;
        this.cancelled = cancelled;
    }

    long clock() {
        return clock;
    }

    /** Stops at the first expectation that fails, and gives it. */
    Optional<TestAction.Expect> play(TestCase test) {
        for (TestAction action : test.actions()) {
            if (action instanceof TestAction.Change change) {
                change.settings()
                        .forEach(setting -> simulation.setter(setting.signal()).accept(setting.value()));
                cycle();
            } else if (action instanceof TestAction.Release release) {
                release.signals().forEach(simulation::release);
            } else if (action instanceof TestAction.PowerCycle) {
                simulation.powerCycle();
            } else if (action instanceof TestAction.Wait wait) {
                runUntil(() -> false, wait.millis());
            } else if (action instanceof TestAction.Expect expect && !isMet(expect)) {
                return Optional.of(expect);
            }
        }
        return Optional.empty();
    }

    private boolean isMet(TestAction.Expect expect) {
        DoubleSupplier actual = simulation.reader(expect.subject().source());
        DoubleSupplier expected = simulation.reader(expect.expected());
        BooleanSupplier holds =
                () -> expect.comparison().holds(actual.getAsDouble(), expected.getAsDouble(), expect.tolerance());
        return switch (expect.timing()) {
            case NOW -> holds.getAsBoolean();
            case WITHIN -> holds.getAsBoolean() || runUntil(holds, expect.millis());
            // The last look is for a time so short that no cycle falls into it.
            case THROUGHOUT -> !runUntil(() -> !holds.getAsBoolean(), expect.millis()) && holds.getAsBoolean();
        };
    }

    /** Runs the cycles that fall due, and tells whether the condition came true after one of them. */
    private boolean runUntil(BooleanSupplier condition, long millis) {
        long deadline = clock + millis;
        while (simulation.nextTime() <= deadline) {
            cycle();
            if (condition.getAsBoolean()) {
                return true;
            }
        }
        clock = deadline;
        return false;
    }

    private void cycle() {
        if (cycles++ % CYCLES_PER_LOOK == 0 && cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
        simulation.runCycle();
        clock = simulation.time();
        afterCycle.run();
    }
}
