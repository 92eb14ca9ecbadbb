package stringent.authoring.groups;

import java.util.List;
import stringent.problem.Group;

/**
 * What an author decides about one group of a problem's own tests.
 *
 * @param eachTest whether each test earns its share of the points, rather than all or nothing
 * @param needs earlier groups that must pass first
 * @param shown whether students see its tests
 */
public record GroupTerms(String name, int points, boolean eachTest, List<String> needs, boolean shown) {
    public GroupTerms {
        needs = List.copyOf(needs);
    }

    public static GroupTerms of(Group group) {
        return new GroupTerms(
                group.name(),
                group.weight(),
                group.aggregation() == Group.Aggregation.SUM,
                group.needs(),
                !group.secret());
    }

    public GroupTerms with(String otherName, int otherPoints) {
        return new GroupTerms(otherName, otherPoints, eachTest, needs, shown);
    }
}
