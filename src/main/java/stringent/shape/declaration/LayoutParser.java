package stringent.shape.declaration;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import stringent.files.Setting;
import stringent.shape.Shape;
import stringent.shape.generation.Menu;
import stringent.shape.kind.Field;
import stringent.shape.kind.Kinds;

/** Reads a {@code shape.yaml}, and refuses one whose inputs could not be generated or read back unambiguously. */
public final class LayoutParser {
    private static final String EXAMPLE = "lines: [s: " + Kinds.EXAMPLE + "]";
    private static final int MOST_FIELDS = 20;

    /** A shape that has no other keys, and states no generator, may have been stored when there was only the first. */
    private static final Set<String> FIRST_KEYS = Set.of(
            "letters",
            "length",
            "list",
            "total",
            "like",
            "wildcard",
            "no-longer-than",
            "length-of",
            "count-of",
            "number",
            "at-most-length-of");

    private final List<Field> fields = new ArrayList<>();
    private final List<FieldDeclaration> declarations = new ArrayList<>();

    private LayoutParser() {}

    public static InputLayout parse(Setting root) {
        return new LayoutParser().layout(root, false);
    }

    /** For inputs that are only read, and never generated, so that all the syntax is open to them. */
    public static InputLayout parseFormat(Setting root) {
        return new LayoutParser().layout(root.allowOnly(List.of("lines", "cases")), true);
    }

    private InputLayout layout(Setting root, boolean isOnlyRead) {
        Map<String, Setting> keys = root.requireMap(EXAMPLE)
                .allowOnly(List.of("lines", "cases", "tests-at-limit", "generator", "transform", "undo", "becomes"))
                .entries();
        Setting linesKey = keys.get("lines");
        if (linesKey == null) {
            throw root.error("the shape needs lines; write " + EXAMPLE);
        }
        List<Setting> items = linesKey.requireList(EXAMPLE).items();
        int generator = isOnlyRead ? Shape.NEWEST_GENERATOR : generator(keys.get("generator"), items);
        List<List<Field>> lines = new ArrayList<>();
        for (Setting item : items) {
            lines.add(line(item, generator, lines.size() == items.size() - 1 && !keys.containsKey("cases")));
        }
        if (fields.stream().allMatch(field -> field.contents().isEmpty())) {
            throw linesKey.error("the input needs a string; add the line - s: " + Kinds.EXAMPLE);
        }
        for (int i = 0; i < fields.size(); i++) {
            fields.get(i).checkReferences(new References(declarations.get(i), fields));
        }
        CasesParser cases = new CasesParser(keys.get("cases"), linesKey, fields, declarations);
        Setting atLimit = keys.get("tests-at-limit");
        return new InputLayout(
                generator,
                List.copyOf(lines),
                List.copyOf(fields),
                cases.parse(lines.get(0)),
                cases.inAllCases(),
                atLimit == null ? Menu.AT_LIMIT : Numbers.number(atLimit, new Range(1, Menu.AT_LIMIT)));
    }

    private static int generator(@Nullable Setting stated, List<Setting> lines) {
        if (stated != null) {
            return Numbers.number(stated, new Range(1, Shape.NEWEST_GENERATOR));
        }
        boolean mayBeOld = lines.stream()
                .flatMap(line -> fieldsOn(line).stream())
                .allMatch(field ->
                        !field.isMap() || FIRST_KEYS.containsAll(field.entries().keySet()));
        return mayBeOld ? Shape.GENERATOR_VERSION : 2;
    }

    private static List<Setting> fieldsOn(Setting line) {
        return List.copyOf(line.requireMap("- s: " + Kinds.EXAMPLE).entries().values());
    }

    private List<Field> line(Setting item, int generator, boolean isLast) {
        List<Setting> settings = fieldsOn(item);
        List<Field> line = new ArrayList<>();
        for (Setting setting : settings) {
            boolean endsLine = line.size() == settings.size() - 1;
            FieldDeclaration declaration = new FieldDeclaration(
                    setting, generator, List.copyOf(fields), line.isEmpty(), endsLine, isLast && endsLine);
            Field field = Kinds.parse(declaration);
            if (fields.stream().anyMatch(other -> other.name().equals(field.name()))) {
                throw setting.error("two fields are called " + field.name() + "; rename one");
            }
            if (fields.size() == MOST_FIELDS) {
                throw setting.error("a shape has at most " + MOST_FIELDS + " fields; write a list instead");
            }
            fields.add(field);
            declarations.add(declaration);
            line.add(field);
        }
        return List.copyOf(line);
    }
}
