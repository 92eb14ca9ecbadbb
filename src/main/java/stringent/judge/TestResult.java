package stringent.judge;

/** How a submission did on one test. CPU time covers all its threads, and not the start of its runtime. */
public record TestResult(String group, String name, Verdict verdict, long cpuMillis) {}
