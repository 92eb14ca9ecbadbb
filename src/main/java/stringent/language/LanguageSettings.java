package stringent.language;

import java.nio.file.Path;

/**
 * Where the machine's toolchains are, and how much a language may keep ready.
 *
 * @param jdk the JDK that compiles and runs Java
 * @param spareProcesses how many to keep started, so that a submission need not wait for one
 * @param usualMemoryBytes the memory limit that they are started for, until programs ask for another
 */
public record LanguageSettings(Path jdk, int spareProcesses, long usualMemoryBytes) {}
