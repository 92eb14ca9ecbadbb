package stringent.language.java.source;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stringent.language.java.source.JavaTokens.Token;

/**
 * What a Java source declares at its top level. It is found from the tokens alone, since javac is given a student's
 * text only inside the sandbox.
 *
 * @param packageNames the parts of its package's name
 * @param publicTypes none in a compact source file, whose types are all members of an unnamed class
 */
public record Outline(List<String> packageNames, List<PublicType> publicTypes) {

    /** The word {@code public} stands in the source from {@code start} up to {@code end}. */
    public record PublicType(String name, int start, int end, boolean hasMain) {}

    public static Outline of(String source) {
        List<String> packageNames = List.of();
        List<PublicType> types = new ArrayList<>();
        for (List<Token> declaration : declarations(tokens(source))) {
            List<String> words = declaration.stream().map(Token::text).toList();
            List<String> head = words.subList(0, words.contains("{") ? words.indexOf("{") : words.size());
            int keyword = typeKeyword(head);
            int modifier = head.indexOf("public");
            if (words.get(0).equals("package")) {
                packageNames = head.stream().skip(1).filter(JavaTokens::isWord).toList();
            } else if (keyword < 0 && head.size() < words.size()) {
                return new Outline(List.of(), List.of());
            } else if (keyword >= 0 && modifier >= 0) {
                Token word = declaration.get(modifier);
                boolean hasMain = String.join(" ", words).contains(" void main ");
                types.add(new PublicType(head.get(keyword + 1), word.start(), word.end(), hasMain));
            }
        }
        return new Outline(packageNames, types);
    }

    /** At any depth. */
    public static Set<String> typesIn(String source) {
        List<String> words = wordsOf(source);
        return IntStream.range(1, words.size())
                .filter(i -> JavaTokens.beginsType(words.get(i - 1)) && JavaTokens.isWord(words.get(i)))
                .mapToObj(words::get)
                .collect(Collectors.toSet());
    }

    public static boolean declares(String source, String type) {
        return typesIn(source).contains(type);
    }

    /** Its tokens, without the comments. */
    public static List<String> wordsOf(String source) {
        return tokens(source).stream().map(Token::text).toList();
    }

    public static boolean namesStandardInput(String source) {
        return Collections.indexOfSubList(wordsOf(source), List.of("System", ".", "in")) >= 0;
    }

    public static boolean declaresMain(String source) {
        return Collections.indexOfSubList(wordsOf(source), List.of("void", "main", "(")) >= 0;
    }

    /** The first place at which an import may stand. */
    public static int endOfPackage(String source) {
        List<Token> tokens = tokens(source);
        if (tokens.isEmpty() || !tokens.get(0).text().equals("package")) {
            return 0;
        }
        return tokens.stream()
                .filter(token -> token.text().equals(";"))
                .mapToInt(Token::end)
                .findFirst()
                .orElse(0);
    }

    private static int typeKeyword(List<String> head) {
        for (int i = 0; i + 1 < head.size(); i++) {
            if (JavaTokens.beginsType(head.get(i)) && JavaTokens.isWord(head.get(i + 1))) {
                return i;
            }
        }
        return -1;
    }

    /** Without what stands in round brackets, where an annotation may have braces and {@code String.class}. */
    private static List<List<Token>> declarations(List<Token> tokens) {
        List<List<Token>> declarations = new ArrayList<>();
        List<Token> current = new ArrayList<>();
        int braces = 0;
        int brackets = 0;
        for (Token token : tokens) {
            String text = token.text();
            if (text.equals("(") || text.equals(")")) {
                brackets += text.equals("(") ? 1 : -1;
            } else if (brackets <= 0) {
                current.add(token);
                braces += text.equals("{") ? 1 : text.equals("}") ? -1 : 0;
                if (braces == 0 && (text.equals("}") || text.equals(";"))) {
                    declarations.add(current);
                    current = new ArrayList<>();
                }
            }
        }
        if (!current.isEmpty()) {
            declarations.add(current);
        }
        return declarations;
    }

    private static List<Token> tokens(String source) {
        List<Token> tokens = new ArrayList<>();
        JavaTokens.scan(source, tokens::add);
        return tokens;
    }
}
