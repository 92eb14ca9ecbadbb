package stringent.language.java.forbidden;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import stringent.language.java.source.JavaTokens;

/** The calls and method references that a source spells out, outside its comments and literals. */
final class WrittenCalls {
    /** After any other word, a name and a bracket declare a method. */
    private static final Set<String> BEFORE_A_CALL =
            Set.of("new", "return", "throw", "yield", "assert", "else", "do", "when");

    /** Where a name stands, from 1. */
    record Place(int line, int column) {}

    /** javac puts a call on the line of its opening bracket. */
    private record Key(String word, int line) {}

    private record Token(String text, Place place) {
        boolean isWord() {
            return JavaTokens.isWord(text);
        }
    }

    private final Map<Key, List<Place>> places = new HashMap<>();

    WrittenCalls(String source) {
        List<JavaTokens.Token> tokens = new ArrayList<>();
        JavaTokens.scan(source, tokens::add);
        Token before = new Token(";", new Place(1, 1));
        Token name = before;
        int line = 1;
        int lineStart = 0;
        int counted = 0;
        for (JavaTokens.Token found : tokens) {
            for (; counted < found.start(); counted++) {
                if (source.charAt(counted) == '\n') {
                    line++;
                    lineStart = counted + 1;
                }
            }
            if (found.text().equals(":") && name.text().equals(":")) {
                name = new Token("::", name.place());
            } else {
                Token next = new Token(found.text(), new Place(line, found.start() - lineStart + 1));
                note(before, name, next);
                before = name;
                name = next;
            }
        }
    }

    /** The calls of this name on a line, from left to right. */
    List<Place> of(String word, int line) {
        return places.getOrDefault(new Key(word, line), List.of());
    }

    private void note(Token before, Token name, Token next) {
        boolean declares = before.isWord() && !BEFORE_A_CALL.contains(before.text());
        boolean called = next.text().equals("(") && !declares;
        if (name.isWord()
                && (called || before.text().equals("::") || before.text().equals("new"))) {
            places.computeIfAbsent(
                            new Key(name.text(), (called ? next : name).place().line()), unused -> new ArrayList<>())
                    .add(name.place());
        }
    }
}
