package stringent.language.java.function;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Learns what a driver calls when its problem has no Java solution to learn it from. The driver is compiled alone, and
 * then beside ever better stubs, and javac says each time what is still amiss.
 */
final class StubProbe {
    /** Stands for a result that the driver ignores, or takes in any type. */
    static final String UNKNOWN = "…";

    private static final Pattern MISSING_CLASS = Pattern.compile("symbol: +(?:class|variable) ([\\p{L}\\w]+)");
    private static final Pattern MISSING_METHOD = Pattern.compile(
            "symbol: +method ([\\p{L}\\w]+)\\((.*)\\)\\s+location: (?:class|variable \\S+ of type) ([\\p{L}\\w]+)");
    private static final Pattern NOT_STATIC = Pattern.compile("non-static method ([\\p{L}\\w]+)\\(");
    private static final Pattern RESULT = Pattern.compile("Result\\$(\\d+) cannot be converted to (\\S+)");

    private record Method(String owner, String name, List<String> parameters) {}

    private final Map<String, String> driver;
    private final Compilation javac;
    private final Set<String> classes = new LinkedHashSet<>();
    private final List<Method> methods = new ArrayList<>();

    StubProbe(Map<String, String> driver, Compilation javac) {
        this.driver = driver;
        this.javac = javac;
    }

    /** For each class, its methods. Empty if the driver lacks no class, and so fails for a reason of its own. */
    Map<String, Set<String>> needs() {
        complaints(MISSING_CLASS, "").forEach(found -> classes.add(found.group(1)));
        complaints(MISSING_METHOD, "").stream()
                .map(found -> new Method(found.group(3), found.group(1), split(found.group(2))))
                .filter(method -> classes.contains(method.owner()))
                .distinct()
                .forEach(methods::add);
        Set<String> statics =
                complaints(NOT_STATIC, "").stream().map(found -> found.group(1)).collect(Collectors.toSet());
        Map<String, String> results = complaints(RESULT, "static ").stream()
                .collect(Collectors.toMap(found -> found.group(1), found -> found.group(2) + " ", (a, b) -> a));

        Map<String, Set<String>> needs = new LinkedHashMap<>();
        classes.forEach(name -> needs.put(name, new LinkedHashSet<>()));
        for (int i = 0; i < methods.size(); i++) {
            Method method = methods.get(i);
            String declaration = (statics.contains(method.name()) ? "static " : "")
                    + results.getOrDefault(String.valueOf(i), UNKNOWN + " ")
                    + method.name() + "(" + String.join(", ", method.parameters()) + ")";
            needs.computeIfAbsent(method.owner(), unused -> new LinkedHashSet<>())
                    .add(declaration.replaceAll("\\bjava(\\.[a-z]+)+\\.", ""));
        }
        return needs;
    }

    private List<MatchResult> complaints(Pattern kind, String modifier) {
        Map<String, String> files = new LinkedHashMap<>(driver);
        files.put("Stubs$.java", stubs(modifier));
        return javac.run(files).errors().stream()
                .flatMap(error -> kind.matcher(error.text()).results())
                .toList();
    }

    /** Each method returns a class of its own, so that a complaint about that class tells what it should return. */
    private String stubs(String modifier) {
        StringBuilder text = new StringBuilder();
        for (String name : classes) {
            text.append("class ").append(name).append(" {");
            for (int i = 0; i < methods.size(); i++) {
                Method method = methods.get(i);
                if (method.owner().equals(name)) {
                    String parameters = IntStream.range(0, method.parameters().size())
                            .mapToObj(at -> method.parameters().get(at) + " p" + at)
                            .collect(Collectors.joining(", "));
                    text.append("%snative Result$%d %s(%s);".formatted(modifier, i, method.name(), parameters));
                }
            }
            text.append("}\n");
        }
        IntStream.range(0, methods.size()).forEach(i -> text.append("class Result$%d {}\n".formatted(i)));
        return text.toString();
    }

    /** At the commas that are not between angle brackets. */
    private static List<String> split(String types) {
        return types.isEmpty() ? List.of() : List.of(types.split(",(?![^<>]*>)", -1));
    }
}
