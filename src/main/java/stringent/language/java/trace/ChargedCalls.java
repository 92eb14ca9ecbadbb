package stringent.language.java.trace;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.objectweb.asm.tree.MethodInsnNode;
import stringent.inside.trace.CallCost;

/** The calls into the JDK whose work grows with their operands. Any other counts as nothing, and only timing sees it. */
final class ChargedCalls {
    private static final String STRING = "java/lang/String\\.";
    private static final String BUILDER = "java/lang/String(Builder|Buffer)\\.";
    private static final String TEXT = "java/lang/(String|StringBuilder|StringBuffer|CharSequence)\\.";
    private static final String ARRAYS = "java/util/Arrays\\.";
    private static final String LIST = "java/util/(List|ArrayList|LinkedList)\\.";

    /** The pattern matches the beginning of a call's class, name and descriptor. */
    private record Rule(Pattern calls, CallCost cost) {
        Rule(String calls, CallCost cost) {
            this(Pattern.compile(calls), cost);
        }
    }

    private static final List<Rule> RULES = List.of(
            new Rule(TEXT + "(substring|subSequence|toString|toCharArray|getBytes|concat|repeat)\\(", CallCost.RESULT),
            new Rule(STRING + "((valueOf|copyValueOf)\\(\\[C|join\\()", CallCost.RESULT),
            new Rule(ARRAYS + "(copyOf|copyOfRange)\\(|\\[.*\\.clone\\(", CallCost.RESULT),
            new Rule(STRING + "(replace|split|toLowerCase|toUpperCase)\\(", CallCost.FIRST),
            new Rule(BUILDER + "reverse\\(|" + ARRAYS + "hashCode\\(", CallCost.FIRST),
            new Rule(STRING + "<init>\\((\\[[BC](II)?|Ljava/lang/StringBuilder;)\\)", CallCost.LAST),
            new Rule(BUILDER + "(append|<init>)\\((Ljava/lang/(String|CharSequence);|\\[C)\\)", CallCost.LAST),
            new Rule("java/lang/System\\.arraycopy\\(", CallCost.LAST),
            new Rule(ARRAYS + "fill\\(", CallCost.RANGE),
            new Rule("(" + ARRAYS + "|" + LIST + "|java/util/Collections\\.)sort\\(", CallCost.SORT),
            new Rule(BUILDER + "(insert|delete|deleteCharAt)\\(I|" + LIST + "(add|remove)\\(I", CallCost.SHIFT),
            new Rule(LIST + "(get|set)\\(I", CallCost.WALK),
            new Rule(LIST + "(indexOf|contains)\\(", CallCost.SCAN),
            new Rule(ARRAYS + "(mismatch|compare|compareUnsigned)\\(|" + TEXT + "compareTo\\(", CallCost.COMPARISON),
            new Rule(ARRAYS + "equals\\(|" + STRING + "(equals|contentEquals)\\(", CallCost.EQUALITY),
            new Rule("java/nio/(Byte|Char)Buffer\\.(mismatch|compareTo|equals)\\(", CallCost.BUFFERS),
            new Rule(STRING + "(startsWith|regionMatches)\\(", CallCost.REGION),
            new Rule(STRING + "endsWith\\(", CallCost.SUFFIX),
            new Rule(TEXT + "(indexOf|contains)\\(", CallCost.SEARCH));

    private ChargedCalls() {}

    static Optional<CallCost> costOf(MethodInsnNode call) {
        String described = call.owner + "." + call.name + call.desc;
        return RULES.stream()
                .filter(rule -> rule.calls().matcher(described).lookingAt())
                .map(Rule::cost)
                .findFirst();
    }
}
