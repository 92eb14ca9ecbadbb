package stringent.shape.function;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;
import stringent.files.Setting;
import stringent.files.YamlText;
import stringent.shape.Shape;

/** Reads a {@code function.yaml}. */
final class SignatureParser {
    private static final String EXAMPLE = "signature: int count(String text, String pattern)";
    private static final int MAX_LENGTH = 1000;
    private static final String NAME = "[\\p{L}_][\\p{L}\\d_]*";
    private static final Pattern METHOD = Pattern.compile("([^()]+) (" + NAME + ") ?\\(([^()]*)\\)[ ;{}]*");
    private static final Pattern PARAMETER = Pattern.compile("(.*[\\]>. ])(" + NAME + ")((?: ?\\[ ?])*)");
    private static final Pattern MODIFIER = Pattern.compile("\\b(public|private|protected|static|final) ");

    /** A parameter before it has been given a field. */
    record Declared(String writtenType, ValueType type, String name) {}

    private final Setting setting;

    private SignatureParser(Setting setting) {
        this.setting = setting;
    }

    static Signature parse(String yaml, String file, Shape shape) {
        Setting root = YamlText.parse(file, yaml);
        // Most files say nothing else, so the key may be left out.
        if (!root.isMap()) {
            return new SignatureParser(root).signature(root, shape);
        }
        root.allowOnly(List.of("signature", "output"));
        Setting stated = root.find("signature").orElseThrow(() -> root.error("add a line such as " + EXAMPLE));
        return new SignatureParser(stated).signature(root, shape);
    }

    private Signature signature(Setting root, Shape shape) {
        String text =
                MODIFIER.matcher(setting.text().strip().replaceAll("\\s+", " ")).replaceAll("");
        Matcher method = METHOD.matcher(text);
        if (text.length() > MAX_LENGTH || !method.matches()) {
            throw setting.error("a signature has a result, a name and parameters; write " + EXAMPLE);
        }
        String writtenResult = method.group(1).replace(" ", "");
        ValueType result = type(writtenResult);
        String name = name(method.group(2));
        if (name.equals("main")) {
            throw setting.error("main is where a whole program starts; give the method another name");
        }
        List<Declared> parameters = parameters(method.group(3).strip());
        List<String> written = parameters.stream()
                .map(parameter -> parameter.writtenType() + " " + parameter.name())
                .toList();
        return new Signature(
                writtenResult + " " + name + "(" + String.join(", ", written) + ")",
                name,
                new Binding(setting, shape.layout()).bind(parameters),
                result,
                root.isMap()
                        ? root.find("output")
                                .map(form -> OutputForm.read(form, result))
                                .orElse(OutputForm.PLAIN)
                        : OutputForm.PLAIN,
                shape);
    }

    private List<Declared> parameters(String list) {
        List<Declared> parameters = new ArrayList<>();
        for (String each : list.isEmpty() ? new String[0] : list.split(",", -1)) {
            Matcher parameter = PARAMETER.matcher(each.strip());
            if (!parameter.matches()) {
                throw setting.error(
                        "the parameter \"%s\" needs a type and a name, as in String text".formatted(each.strip()));
            }
            String written =
                    (parameter.group(1) + parameter.group(3)).replace(" ", "").replace("...", "[]");
            String name = name(parameter.group(2));
            if (parameters.stream().anyMatch(earlier -> earlier.name().equals(name))) {
                throw setting.error("two parameters are called %s; rename one".formatted(name));
            }
            parameters.add(new Declared(written, type(written), name));
        }
        return parameters;
    }

    private ValueType type(String written) {
        if (written.equals("void")) {
            throw setting.error("the method must return its answer, so it cannot be void");
        }
        return ValueType.of(written)
                .filter(type -> !written.matches(".*(<[a-z]+>|\\.).*"))
                .orElseThrow(() -> setting.error(
                        "a signature cannot use the type %s; write int, long, double, boolean or String, or an array or List of them, as in int[] or List<Integer>"
                                .formatted(written)));
    }

    private String name(String name) {
        if (SourceVersion.isKeyword(name)) {
            throw setting.error("%s is a keyword, and cannot be a name; choose another".formatted(name));
        }
        return name;
    }
}
