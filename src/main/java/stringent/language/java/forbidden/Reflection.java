package stringent.language.java.forbidden;

import java.util.regex.Pattern;

/** The parts of the JDK that call a method given its name, or load code. Through them, no rule would hold. */
final class Reflection {
    static final String ADVICE =
            "Reflection and class loading could reach any method, so they are forbidden wherever another call is.";

    /** Asking an object for the name of its class, and making an array of a generic type, stay free. */
    private static final Pattern MEMBERS = Pattern.compile(String.join(
            "|",
            "java/lang/Class\\.(forName|newInstance|getClassLoader|getRecordComponents"
                    + "|get(Declared|Enclosing)?(Method|Field|Constructor)s?)",
            "java/lang/reflect/(?!Array\\.).*",
            "java/lang/(invoke|constant|runtime|foreign|classfile|instrument|module)/.*",
            "java/lang/(ModuleLayer.*|(System|Runtime)\\.load(Library)?)",
            "java/util/(ServiceLoader.*|spi/ToolProvider.*)|java/(beans|rmi)/.*",
            "javax/(script|tools|management|naming|xml/(transform|xpath))/.*|javax/swing/UIDefaults.*",
            "(jdk|sun|com/sun)/.*"));

    private Reflection() {}

    static boolean covers(Target target, Hierarchy hierarchy) {
        return MEMBERS.matcher(target.declaring() + "." + target.use().name()).matches()
                || hierarchy.isSubtype(target.declaring(), "java/lang/ClassLoader");
    }
}
