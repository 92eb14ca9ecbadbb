package stringent.language;

import java.util.List;
import java.util.Map;
import stringent.files.Content;
import stringent.inside.Channel;
import stringent.sandbox.RunLimits;

/** What a program is given for one run. */
public record Job(Map<Channel, Content> inputs, List<String> arguments, RunLimits limits) {
    public static Job of(Content input, RunLimits limits) {
        return new Job(Map.of(Channel.STDIN, input), List.of(), limits);
    }
}
