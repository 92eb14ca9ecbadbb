package stringent.shape.generation;

import java.util.ArrayList;
import java.util.List;
import stringent.shape.Input;
import stringent.shape.declaration.InputLayout;
import stringent.shape.declaration.Range;
import stringent.shape.text.Case;
import stringent.shape.word.Dice;

/** Makes a whole input from a recipe: one case, or several packed as the recipe says. */
final class InputMaker {
    private static final int MOST_ASSORTED_CASES = 20;

    private final InputLayout layout;
    private final Recipe recipe;
    private final Dice dice;
    private final Range allowed;
    private final List<Case> cases = new ArrayList<>();
    private final Room room;

    private InputMaker(InputLayout layout, Recipe recipe, long seed) {
        this.layout = layout;
        this.recipe = recipe;
        this.dice = new Dice(seed);
        this.allowed = layout.cases().count();
        this.room = new Room(layout);
    }

    static Input make(InputLayout layout, Recipe recipe, long seed) {
        InputMaker maker = new InputMaker(layout, recipe, seed);
        maker.pack();
        return new Input(layout, maker.cases);
    }

    private void pack() {
        long letters = layout.cases().total();
        if (allowed.max() == 1) {
            add(recipe);
            return;
        }
        switch (recipe.packing()) {
            case ASSORTED -> {
                add(recipe);
                addShortCases(dice.between(1, MOST_ASSORTED_CASES));
            }
            case ONE_LARGE -> {
                addShortCases(allowed.max() > 2 && letters > 2 * layout.mostLettersInCase() ? 1 : 0);
                add(recipe);
                addShortCases(4);
            }
            case ALL_LARGE -> {
                for (int i = allowed.clamp(letters / layout.mostLettersInCase()); i > 0; i--) {
                    add(recipe);
                }
            }
            case MOST_CASES -> {
                int share = (int) (letters / allowed.max() / layout.contents().size());
                Recipe each = recipe.withSize(Math.max(1, Math.min(share, Math.min(recipe.size(), 1000))));
                for (int i = 0; i < allowed.max(); i++) {
                    add(each);
                }
            }
        }
        addShortCases(allowed.min());
    }

    private void addShortCases(int untilCount) {
        for (int i = cases.size(); i < untilCount; i++) {
            add(SmallTests.crafted(layout, dice, dice.between(0, SmallTests.COUNT)));
        }
    }

    private void add(Recipe next) {
        if (room.fitsCase()) {
            Case made = new CaseMaker(layout, next, dice, room, cases).make();
            cases.add(made);
            room.take(made);
        }
    }
}
