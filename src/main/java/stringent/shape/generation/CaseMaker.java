package stringent.shape.generation;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import stringent.shape.declaration.InputLayout;
import stringent.shape.declaration.Range;
import stringent.shape.form.TextForm;
import stringent.shape.kind.Contents;
import stringent.shape.kind.Contents.Makeup;
import stringent.shape.kind.Field;
import stringent.shape.text.Case;
import stringent.shape.text.Text;
import stringent.shape.word.Dice;
import stringent.shape.word.FalseStarts;
import stringent.shape.word.Relation;
import stringent.shape.word.Sentences;
import stringent.shape.word.Word;
import stringent.shape.word.Words;

/**
 * Makes one valid case from a recipe, by taking the fields through four steps: drafts in abstract letters, a share of
 * the room for each, spelling, and then the numbers. The order in which the dice are thrown is part of a generator.
 */
public final class CaseMaker {
    /** Up to this size a case is meant to be read by a person, so its lists are kept short. */
    public static final int READABLE_SIZE = 200;

    private final InputLayout layout;
    private final Recipe recipe;
    private final Dice dice;
    private final Room room;
    private final List<Case> earlier;
    private final Speller speller;
    private final Map<String, Contents> contents = new LinkedHashMap<>();
    private final Map<String, List<Word>> drafts = new HashMap<>();
    private final Map<String, Long> allowances = new HashMap<>();

    CaseMaker(InputLayout layout, Recipe recipe, Dice dice, Room room, List<Case> earlier) {
        this.layout = layout;
        this.recipe = recipe;
        this.dice = dice;
        this.room = room;
        this.earlier = earlier;
        this.speller = new Speller(layout, recipe, dice);
        layout.contents().forEach(held -> contents.put(held.name(), held));
    }

    Case make() {
        contents.values().stream().filter(held -> held.like() == null).forEach(this::draft);
        contents.values().stream().filter(held -> held.like() != null).forEach(this::draft);
        shareOutRoom();
        Case made = Case.EMPTY;
        for (Field field : layout.fields()) {
            made = field.spelled(made, this);
        }
        made = layout.fitted(made);
        for (Field field : layout.fields()) {
            made = field.chosen(made, this);
        }
        return avoidingTerminator(made);
    }

    private void draft(Contents held) {
        List<Word> words = layout.field(held.name()).draft(this);
        drafts.put(held.name(), words);
        if (held.like() != null && contentsOf(held.like()).makeup() == Makeup.SINGLE) {
            rewriteSource(contentsOf(held.like()), held, words);
        }
    }

    /** Some tests make the text from its patterns, once those have been taken from it. */
    private void rewriteSource(Contents text, Contents patterns, List<Word> derived) {
        Word source = drafts(text.name()).get(0);
        Word rewritten;
        if (speller.wantsSentence(text, patterns)) {
            rewritten = Sentences.of(source.length(), derived, lettersOf(source), dice);
        } else if (recipe.relation() == Relation.MOSAIC) {
            rewritten = Words.mosaic(source.length(), derived, lettersOf(source), dice);
        } else if (recipe.relation() == Relation.FALSE_START) {
            rewritten = FalseStarts.before(derived.get(0), dice);
        } else {
            return;
        }
        drafts.put(text.name(), List.of(rewritten.cycled(text.form().length().clamp(rewritten.length()))));
    }

    /** Each field has its fewest letters, and the same fraction of what it wants beyond them. */
    private void shareOutRoom() {
        for (Contents held : contents.values()) {
            Field field = layout.field(held.name());
            allowances.put(
                    held.name(),
                    Math.max(0, Math.min(field.lettersWanted(this), room.lettersFor(field)) - held.fewest()));
        }
        long spare = room.letters() - layout.fewestLettersInCase();
        long wanted = allowances.values().stream().mapToLong(Long::longValue).sum();
        allowances.replaceAll(
                (name, more) -> contentsOf(name).fewest() + (wanted > spare ? more * spare / wanted : more));
    }

    private Case avoidingTerminator(Case made) {
        Field first = layout.fieldAvoidingTerminator().orElse(null);
        if (first == null || !layout.cases().isTerminator(made.text(first.name()))) {
            return made;
        }
        Text text = made.text(first.name());
        Text order = speller.order(first.formAt(0).alphabet());
        return made.with(first.name(), 0, text.with(0, order.at(order.at(0) == text.at(0) ? 1 : 0)));
    }

    public InputLayout layout() {
        return layout;
    }

    public Recipe recipe() {
        return recipe;
    }

    public Dice dice() {
        return dice;
    }

    public boolean isReadable() {
        return recipe.size() <= READABLE_SIZE;
    }

    /** The field's share of the recipe's size: all the letters that it may have when the recipe is at the size limit. */
    public int sizeOf(String name) {
        Contents held = contentsOf(name);
        long size = isReadable() ? recipe.size() : Math.max(shareOf(held.total()), READABLE_SIZE);
        return new Range(held.fewest(), held.total()).withoutZero().clamp(size);
    }

    public long shareOf(int most) {
        return (long) recipe.size() * most / layout.sizeLimit();
    }

    public Word familyWord(String name, int length) {
        return recipe.family().make(length, contentsOf(name).alphabet().size(), dice);
    }

    /** What a field is made from: the drafts of the one that it is like, or else a word of the recipe's family. */
    public List<Word> sources(String name) {
        String like = contentsOf(name).like();
        return like == null ? List.of(familyWord(name, sizeOf(name))) : drafts(like);
    }

    public Word source(String name) {
        return pick(sources(name));
    }

    /** Throws no dice where there is no choice. */
    public Word pick(List<Word> words) {
        return words.size() == 1 ? words.get(0) : dice.pick(words);
    }

    /** By the recipe's relation, the item at this index of a list. */
    public Word derive(Word source, int letters, int longest, int index) {
        return recipe.relation().derive(new Relation.Source(source, letters, longest, dice), index);
    }

    public List<Word> drafts(String name) {
        return drafts.getOrDefault(name, List.of());
    }

    /** The most letters that the field may have in this case. */
    public long allowance(String name) {
        return allowances.getOrDefault(name, 0L);
    }

    /** What the field's {@code in-all-cases} leaves for this case. */
    public long amountLeft(String name) {
        return room.amountFor(layout.field(name));
    }

    public Text spell(String name, TextForm form, Word word) {
        boolean isEmptied = form.length().min() == 0 && (isReadable() || word.length() < 8) && dice.oneIn(8);
        return isEmptied ? Text.EMPTY : speller.spell(name, form, word);
    }

    /** For a field that may have no items. */
    public boolean wantsEmpty() {
        return isReadable() && dice.oneIn(12);
    }

    /**
     * Now and then, what the field was in an earlier case: cases may share a state, by design or by a student's mistake.
     * A text and its pattern are left as they were made for each other.
     */
    public Optional<Text> echo(String name) {
        boolean isWanted = layout.generator() > 1
                && isReadable()
                && !earlier.isEmpty()
                && contentsOf(name).like() == null
                && contents.values().stream().noneMatch(other -> name.equals(other.like()));
        return isWanted && dice.oneIn(contents.size() > 1 ? 2 : 4)
                ? Optional.of(dice.pick(earlier).text(name))
                : Optional.empty();
    }

    /** From generator 2 on, a long test has the same extreme on every site. */
    public int choose(Range range) {
        int way = dice.below(6);
        if (layout.generator() > 1 && !isReadable()) {
            way = List.of(1, 2, 3, 1, 1, 0, 4, 1, 3).get(recipe.variant() % 9);
        }
        return switch (way) {
            case 0 -> range.min();
            case 1 -> range.max();
            case 2 -> dice.between(range.min(), range.max());
            case 3 -> range.clamp(dice.between(0, recipe.size()));
            default -> range.clamp(dice.between(0, 5));
        };
    }

    public static int lettersOf(Word word) {
        return Math.max(2, word.lettersUsed());
    }

    private Contents contentsOf(String name) {
        return Objects.requireNonNull(contents.get(name), name);
    }
}
