package stringent.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import stringent.files.Setting;
import stringent.problem.Group.Aggregation;

/** A group while it is being read: its points and needs can be settled only among the others. */
final class GroupPlan {
    final String name;
    final GroupFolder folder;
    final List<StoredTest> tests = new ArrayList<>();
    final List<GeneratorCall> calls = new ArrayList<>();
    final List<String> needs = new ArrayList<>();
    Optional<Integer> weight = Optional.empty();
    Aggregation aggregation = Aggregation.PASS_FAIL;
    boolean shaped;

    GroupPlan(String name, GroupFolder folder) {
        this.name = name;
        this.folder = folder;
    }

    boolean isEmpty() {
        return !shaped && tests.isEmpty() && calls.isEmpty();
    }

    Group toGroup(int totalWeight, Comparison comparison) {
        // Another judge's package may have a folder of that name too, whose tests nothing here could make again.
        boolean writtenOut = folder.isWrittenOut() && (shaped || !calls.isEmpty());
        List<GeneratorCall> liveCalls = writtenOut ? List.of() : calls;
        GroupFolder.checkDistinct(
                name,
                Stream.concat(
                                tests.stream().map(StoredTest::name),
                                liveCalls.stream().map(GeneratorCall::name))
                        .toList());
        boolean shown = name.equals(Group.SAMPLE)
                || folder.own("full_feedback").map(Setting::flag).orElse(shaped && name.equals(Group.SMALL));
        return new Group(
                name,
                folder.path(),
                weight.orElse(0),
                (double) weight.orElse(0) * Problem.MAX_SCORE / totalWeight,
                aggregation,
                needs.stream().distinct().toList(),
                !shown,
                comparison,
                tests,
                liveCalls,
                shaped && !writtenOut,
                writtenOut);
    }
}
