package stringent.explain.weakness;

import java.util.Optional;
import stringent.judge.Trial;
import stringent.language.Program;
import stringent.problem.Problem;

/** Looks for one kind of weakness in an accepted program, on public inputs of its problem's shape. */
public interface WeaknessSearch {
    /** The problem has a shape and a reference. The trial may be closed at any moment, and its runs then fail. */
    Optional<Weakness> find(Problem problem, Program program, Trial trial);
}
