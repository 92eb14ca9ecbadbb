package stringent.authoring.groups;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import stringent.files.UserError;

/** Calls of generators as an author types them: one a line, where {@code {1..20}} or {@code {10,1000}} makes several. */
public final class CommandList {
    private static final int MOST = 1000;
    private static final Pattern BRACES = Pattern.compile("\\{([^{}]*)}");
    private static final Pattern RANGE = Pattern.compile("\\s*(-?\\d{1,15})\\s*\\.\\.\\s*(-?\\d{1,15})\\s*");

    private CommandList() {}

    /** Every combination, with the last braces of a line changing fastest. */
    public static List<String> expand(String typed) {
        List<String> commands = new ArrayList<>();
        for (String line :
                typed.lines().map(String::strip).filter(one -> !one.isEmpty()).toList()) {
            commands.addAll(expandLine(line));
            checkCount(commands.size());
        }
        if (commands.isEmpty()) {
            throw new UserError("Type a generator's name and its arguments, as in \"Runs 1000 {1..5}\".");
        }
        return commands;
    }

    private static List<String> expandLine(String line) {
        if (line.length() > MOST) {
            throw new UserError("A generator's call may have up to 1,000 characters.");
        }
        List<String> starts = List.of("");
        Matcher braces = BRACES.matcher(line);
        int done = 0;
        while (braces.find()) {
            String between = line.substring(done, braces.start());
            List<String> choices = choices(braces.group(1));
            checkCount((long) starts.size() * choices.size());
            starts = starts.stream()
                    .flatMap(start -> choices.stream().map(choice -> start + between + choice))
                    .toList();
            done = braces.end();
        }
        String end = line.substring(done);
        return starts.stream().map(start -> start + end).toList();
    }

    private static List<String> choices(String inside) {
        Matcher range = RANGE.matcher(inside);
        if (range.matches() && Long.parseLong(range.group(1)) <= Long.parseLong(range.group(2))) {
            long first = Long.parseLong(range.group(1));
            long last = Long.parseLong(range.group(2));
            checkCount(last - first + 1);
            return LongStream.rangeClosed(first, last).mapToObj(String::valueOf).toList();
        }
        if (inside.contains("..")) {
            throw new UserError(
                    "{%s} is not a range. Write whole numbers, the smaller first, as in {1..20}.".formatted(inside));
        }
        return inside.contains(",")
                ? Arrays.stream(inside.split(",", -1)).map(String::strip).toList()
                : List.of("{" + inside + "}");
    }

    private static void checkCount(long count) {
        if (count > MOST) {
            throw new UserError("That makes over 1,000 tests, the most that a problem's generators may make.");
        }
    }
}
