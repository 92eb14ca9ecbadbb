package stringent.language.java.function;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import stringent.files.Bundled;
import stringent.shape.function.Signature;

/** The Java source that follows from a signature. */
public final class FunctionSource {
    private static final List<String> DRIVER_CLASSES = List.of("FunctionDriver", "CaseReader", "ResultPrinter");

    private static final String STARTER = """
            import java.util.*;

            class Solution {
                public %s {
                    // Return the answer. Printing is only for debugging.
                    return %s;
                }
            }
            """;

    private static final String MAIN = """
            // Reads the input, calls the solution's method for each case, and prints what that returns.
            %s
            public class %s {
                public static void main(String[] args) throws Exception {
                    PrintStream answers = new PrintStream(System.out, false, StandardCharsets.UTF_8);
                    System.setOut(System.err);
                    new FunctionDriver(Class.forName(%s), List.of(%s)).run(answers);
                    answers.flush();
                }
            }
            %s""";

    private FunctionSource() {}

    /** A solution that compiles, and has yet to be written. */
    public static String starter(Signature signature) {
        String type = signature.declared().substring(0, signature.declared().indexOf(' '));
        return STARTER.formatted(signature.declared(), anyValueOf(type));
    }

    private static String anyValueOf(String type) {
        if (type.endsWith("[]")) {
            return "new " + type.replaceAll("<.*>", "").replaceFirst("\\[]", "[0]");
        }
        return switch (type.replaceFirst("<.*", "")) {
            case "List", "ArrayList" -> "new ArrayList<>()";
            case "LinkedList" -> "new LinkedList<>()";
            case "String" -> "\"\"";
            case "boolean", "Boolean" -> "false";
            case "Long" -> "0L";
            case "double", "Double" -> "0.0";
            default -> "0";
        };
    }

    /** A class that does for another judge what the runner does here, with the very same code. */
    public static String main(String driverClass, String solutionClass, List<String> plan) {
        Set<String> imports = new TreeSet<>();
        StringBuilder classes = new StringBuilder();
        for (String name : DRIVER_CLASSES) {
            String source = new String(Bundled.read("driver-sources/" + name + ".java"), UTF_8);
            source.lines().filter(line -> line.startsWith("import ")).forEach(line -> imports.add(line + "\n"));
            classes.append('\n')
                    .append(source.replaceAll("(?m)^(package .*|import .*)\n", "")
                            .stripLeading());
        }
        String literals = plan.stream().map(FunctionSource::literal).collect(Collectors.joining(", "));
        return MAIN.formatted(String.join("", imports), driverClass, literal(solutionClass), literals, classes);
    }

    private static String literal(String text) {
        return '"'
                + text.replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("\n", "\\n")
                        .replace("\r", "\\r")
                + '"';
    }
}
