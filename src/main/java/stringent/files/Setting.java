package stringent.files;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** A value in a YAML file, which can say where it stands when it is wrong. */
public final class Setting {
    private final String file;
    private final int line;
    private final String key;
    private final Node node;

    Setting(String file, int line, String key, Node node) {
        this.file = file;
        this.line = line;
        this.key = key;
        this.node = node;
    }

    public String key() {
        return key;
    }

    /** The value of a key, unless it is missing or left blank. */
    public Optional<Setting> find(String name) {
        return Optional.ofNullable(entries().get(name)).filter(value -> !value.isBlank());
    }

    public Map<String, Setting> entries() {
        Map<String, Setting> entries = new LinkedHashMap<>();
        for (NodeTuple pair : pairs()) {
            Setting name = at(pair.getKeyNode(), "a key");
            if (entries.put(name.text(), new Setting(file, name.line, name.text(), pair.getValueNode())) != null) {
                throw name.error("\"" + name.text() + "\" is given twice; remove one");
            }
        }
        return entries;
    }

    /** Refuses any other key, and names the nearest that is allowed. */
    public Setting allowOnly(Collection<String> known) {
        for (Setting entry : entries().values()) {
            if (entry.key.matches("\\d{3}")) {
                throw entry.error("a comma ends a value here; write numbers without commas");
            }
            if (!known.contains(entry.key)) {
                throw entry.error("unknown key \"" + entry.key + "\"; " + Typos.suggest(entry.key, known));
            }
        }
        return this;
    }

    /** Refuses anything but a map with some key in it. */
    public Setting requireMap(String example) {
        if (!isMap() || pairs().isEmpty()) {
            throw error(key + " must have keys and values; write " + example);
        }
        return this;
    }

    /** Refuses anything but a list with some item in it. */
    public Setting requireList(String example) {
        if (!(node instanceof SequenceNode list) || list.getValue().isEmpty()) {
            throw error(key + " must be a list; write " + example);
        }
        return this;
    }

    public boolean isMap() {
        return node instanceof MappingNode;
    }

    public boolean isList() {
        return node instanceof SequenceNode;
    }

    public String text() {
        if (node instanceof ScalarNode scalar) {
            return scalar.getValue();
        }
        throw error(key + " must be a single value, not a list or a map");
    }

    /** A single value that is not left out. An unquoted symbol often starts a comment, and so leaves it out. */
    public String requiredText() {
        if (text().isEmpty()) {
            throw error(key + " needs a value; put symbols in quotes, as in \"#\"");
        }
        return text();
    }

    /** The items of a list. A single value counts as a list of one. */
    public List<Setting> items() {
        if (node instanceof SequenceNode list) {
            return list.getValue().stream().map(item -> at(item, key)).toList();
        }
        return isBlank() ? List.of() : List.of(this);
    }

    public List<String> texts() {
        return items().stream().map(Setting::text).toList();
    }

    /** The items of a list, or else the words of a single value. */
    public List<String> words() {
        if (node instanceof SequenceNode) {
            return texts();
        }
        return text().isBlank() ? List.of() : List.of(text().strip().split("\\s+"));
    }

    /** A finite number; {@code wanted} completes "must be", for anything else. */
    public double number(String wanted) {
        if (!text().matches("[+-]?(\\d{1,15}(\\.\\d*)?|\\.\\d+)([eE][+-]?\\d{1,2})?")) {
            throw mustBe(wanted);
        }
        return Double.parseDouble(text());
    }

    public int wholeNumber(int min, int max, String wanted) {
        double value = number(wanted);
        if (value < min || value > max || value != Math.rint(value)) {
            throw mustBe(wanted);
        }
        return (int) value;
    }

    public boolean flag() {
        return switch (text().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw mustBe("true or false");
        };
    }

    /** This map as maps, lists and values that can be changed and given to {@link YamlText#write}. */
    public Map<String, Object> toMap() {
        Map<String, Object> map = new LinkedHashMap<>();
        entries().forEach((name, value) -> {
            if (!value.isBlank()) {
                map.put(name, value.plain());
            }
        });
        return map;
    }

    public UserError mustBe(String wanted) {
        return error(key + " must be " + wanted + ", not \"" + text() + "\"");
    }

    public UserError error(String fault) {
        return error(file, line, fault);
    }

    static UserError error(String file, int line, String fault) {
        return new UserError(file + ", line " + line + ": " + fault);
    }

    private Setting at(Node child, String name) {
        return new Setting(file, child.getStartMark().getLine() + 1, name, child);
    }

    private Object plain() {
        if (isMap()) {
            return toMap();
        }
        if (node instanceof SequenceNode) {
            return new ArrayList<>(items().stream().map(Setting::plain).toList());
        }
        if (node.getTag().equals(Tag.INT) && text().matches("-?(0|[1-9]\\d{0,17})")) {
            return Long.valueOf(text());
        }
        if (node.getTag().equals(Tag.FLOAT) && text().matches("-?\\d{1,6}\\.\\d{1,3}")) {
            return Double.valueOf(text());
        }
        return text().matches("true|false") ? Boolean.valueOf(text()) : text();
    }

    private boolean isBlank() {
        return node instanceof ScalarNode && node.getTag().equals(Tag.NULL);
    }

    private List<NodeTuple> pairs() {
        if (node instanceof MappingNode map) {
            return map.getValue();
        }
        if (isBlank()) {
            return List.of();
        }
        throw error(key + " must hold lines of the form \"key: value\"");
    }
}
