package dev.stator.targets.drive;

/** A value for a signal or parameter, in its own unit. */
public record Setting(Signal signal, double value) {}
