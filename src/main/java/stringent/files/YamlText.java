package stringent.files;

import java.io.StringReader;
import java.util.Map;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** Reads YAML within bounds, making no objects from its tags, and writes it. */
public final class YamlText {
    private static final int MAX_DEPTH = 30;
    private static final long MAX_EXPANDED_CHARACTERS = 2 << 20;

    private YamlText() {}

    public static String write(Map<String, ?> values) {
        var options = new DumperOptions();
        options.setDefaultFlowStyle(DumperOptions.FlowStyle.BLOCK);
        options.setSplitLines(false);
        options.setDereferenceAliases(true);
        options.setNonPrintableStyle(DumperOptions.NonPrintableStyle.ESCAPE);
        return new Yaml(options).dump(values);
    }

    /** The top of a file. One that is empty has no keys. */
    public static Setting parse(String file, String text) {
        // Text copied from a web page has no-break spaces, which look like spaces and are none to YAML.
        Node root = compose(file, text.replace('\u00A0', ' '));
        if (remainingAfter(root, MAX_EXPANDED_CHARACTERS, 0) < 0) {
            throw Setting.error(file, 1, "its aliases expand too far; write the values out");
        }
        return new Setting(file, 1, "the file", root);
    }

    private static Node compose(String file, String text) {
        var options = new LoaderOptions();
        options.setNestingDepthLimit(MAX_DEPTH);
        try {
            // Most tests have no settings, and a parser for each of thousands would be slow.
            Node root = text.isEmpty() ? null : new Yaml(options).compose(new StringReader(text));
            return root != null ? root : new ScalarNode(Tag.NULL, "", null, null, DumperOptions.ScalarStyle.PLAIN);
        } catch (MarkedYAMLException e) {
            // YAML allows a tab between a key and its value, and this parser does not.
            String spaced = text.replaceAll("(?m)^([ \\w-]++: *+)\\t[ \\t]*+", "$1 ");
            if (!spaced.equals(text)) {
                return compose(file, spaced);
            }
            int line = e.getProblemMark() == null ? 1 : e.getProblemMark().getLine() + 1;
            throw Setting.error(
                    file,
                    line,
                    "not valid YAML (" + e.getProblem()
                            + "); indent with spaces, close every {, and put text with a colon, or a symbol such as \"*\", in quotes");
        } catch (YAMLException | IllegalArgumentException e) {
            throw Setting.error(file, 1, "not valid YAML (" + e.getMessage() + ")");
        }
    }

    /** Walks the document as aliases would expand it, until the budget or the depth runs out. */
    private static long remainingAfter(Node node, long budget, int depth) {
        if (budget < 0 || depth > MAX_DEPTH) {
            return -1;
        }
        long left = budget - 1;
        if (node instanceof ScalarNode scalar) {
            left -= scalar.getValue().length();
        } else if (node instanceof SequenceNode list) {
            for (Node item : list.getValue()) {
                left = remainingAfter(item, left, depth + 1);
            }
        } else if (node instanceof MappingNode map) {
            for (NodeTuple pair : map.getValue()) {
                left = remainingAfter(pair.getKeyNode(), left, depth + 1);
                left = remainingAfter(pair.getValueNode(), left, depth + 1);
            }
        }
        return left;
    }
}
