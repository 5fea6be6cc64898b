package dev.stator.ui.debug.launch;

import dev.stator.sim.run.Run;
import dev.stator.sim.trace.CsvTrace;
import dev.stator.targets.program.NameException;
import dev.stator.targets.program.Program;
import dev.stator.text.BadInputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.function.BooleanSupplier;
import org.eclipse.core.runtime.CoreException;

/** Runs a simulation and prints its trace to the Console. */
public final class SimulationDelegate extends ProgramDelegate {
    @Override
    protected int run(LaunchSettings settings, Writer out, PrintWriter err, BooleanSupplier cancelled)
            throws CoreException, IOException {
        Program program = settings.load();
        try (var run = new Run(program, settings.options())) {
            return run.execute(new CsvTrace(out, program, run.probes()), done -> !cancelled.getAsBoolean()) ? 0 : 1;
        } catch (NameException | BadInputException e) {
            throw LaunchSettings.failure(e.getMessage());
        }
    }
}
