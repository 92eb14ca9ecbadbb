package stringent.language.trace;

import java.util.List;

/** Variables that together index a sequence, as in {@code text[i + j]}. Constants are left out. */
public record Pointer(String sequence, List<String> added, List<String> subtracted) {}
