package dev.stator.targets.program;

import dev.stator.targets.drive.Signal;

/**
 * Feeds an output or parameter of the drive.
 *
 * @param factor what the source is multiplied by: the full scale where blocks calculate per unit, else 1
 */
public record Write(Signal destination, Source source, double factor, int line) {}
