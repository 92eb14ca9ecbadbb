package stringent.language.java.function;

import java.util.Map;
import stringent.inside.CompileReply;

/** One run of javac. */
public interface Compilation {
    /** Takes each file's text by its name, in order. */
    CompileReply run(Map<String, String> files);
}
