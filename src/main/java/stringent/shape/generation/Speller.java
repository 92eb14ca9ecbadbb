package stringent.shape.generation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import stringent.shape.declaration.InputLayout;
import stringent.shape.form.Alphabet;
import stringent.shape.form.TextForm;
import stringent.shape.kind.Contents;
import stringent.shape.text.Text;
import stringent.shape.word.Dice;
import stringent.shape.word.Sentences;
import stringent.shape.word.Word;

/** Turns the words of one case into a problem's letters, with its wildcards, capitals and spaces. */
final class Speller {
    private static final int SPACE_ONE_IN = 5;

    private final InputLayout layout;
    private final Recipe recipe;
    private final Dice dice;
    private final long paletteSeed;
    private final Map<Alphabet, Text> orders = new HashMap<>();
    private final Set<String> sentences = new HashSet<>();

    Speller(InputLayout layout, Recipe recipe, Dice dice) {
        this.layout = layout;
        this.recipe = recipe;
        this.dice = dice;
        this.paletteSeed = dice.next();
    }

    /** Whether the text is to be made of the patterns as its words. The worst cases of most algorithms have no spaces. */
    boolean wantsSentence(Contents text, Contents patterns) {
        boolean wanted =
                text.alphabet().allows(' ') && !patterns.alphabet().allows(' ') && hasSpaces() && !isSprinkled();
        if (wanted) {
            sentences.add(text.name());
        }
        return wanted;
    }

    private boolean hasSpaces() {
        return recipe.variant() % (recipe.size() <= CaseMaker.READABLE_SIZE ? 6 : 3) != 0;
    }

    private boolean isSprinkled() {
        return recipe.variant() % 6 == 5;
    }

    /** The letter that stands for each abstract one. */
    Text order(Alphabet alphabet) {
        return orders.computeIfAbsent(
                alphabet, letters -> recipe.palette().order(letters, paletteSeed, layout.generator()));
    }

    Text spell(String name, TextForm form, Word word) {
        Alphabet alphabet = form.alphabet();
        long seed = dice.next();
        boolean isSpaced = alphabet.allows(' ') && hasSpaces() && !sentences.contains(name);
        Text letters = isSpaced && !isSprinkled() ? withSpaceAsSecond(order(alphabet)) : order(alphabet);
        Text text = new Text(word.length(), at -> {
            int letter = word.at(at);
            return letter == Sentences.SPACE
                    ? (alphabet.allows(' ') ? ' ' : letters.at(0))
                    : letters.at(letter < letters.length() ? letter : letter % letters.length());
        });
        if (recipe.wildcardOneIn() > 0 && !alphabet.wildcard().isEmpty()) {
            text = sprinkled(
                    text,
                    recipe.wildcardOneIn(),
                    seed,
                    letter -> alphabet.wildcard().charAt(0));
        }
        if (alphabet.mixesCase() && recipe.variant() % 4 != 3) {
            text = sprinkled(text, 2, seed + 1, alphabet::inOtherCase);
        }
        if (isSpaced && isSprinkled()) {
            text = sprinkled(text, SPACE_ONE_IN, seed + 2, letter -> ' ');
        }
        return form.mended(text).compact();
    }

    /** Then spaces have the family's structure, and a pattern has them where its text does. */
    private static Text withSpaceAsSecond(Text order) {
        return order.first(1).plus(Text.of(" ")).plus(order.without(0, 1));
    }

    private static Text sprinkled(Text text, int oneIn, long seed, IntUnaryOperator change) {
        return new Text(
                text.length(), at -> Dice.below(oneIn, seed, at) == 0 ? change.applyAsInt(text.at(at)) : text.at(at));
    }
}
