package dev.stator.targets.program;

import dev.stator.targets.drive.Signal;

/** The user's name for a signal, or for a value of the plant that is set from outside. */
public record Label(String name, Signal signal, String comment, boolean inPlant) {}
