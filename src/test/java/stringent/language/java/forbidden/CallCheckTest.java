package stringent.language.java.forbidden;

import static org.assertj.core.api.Assertions.assertThat;
import static stringent.language.java.forbidden.Rulings.assertBreaches;
import static stringent.language.java.forbidden.Rulings.diagnostics;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stringent.judge.Programs;
import stringent.language.Diagnostic;
import stringent.language.SourceFile;

class CallCheckTest {
    @Test
    void theSearchSetCoversSearchingAndLeavesReadingAndCollectionsAlone() {
        assertBreaches("search", """
                void f(String s, StringBuilder b, StringBuffer c, List<String> list, Collection<String> all) {
                    s.indexOf("a"); // breach
                    s.lastIndexOf('a', 3); // breach
                    s.contains(b); // breach
                    s.matches("a*"); // breach
                    s.replace("ab", ""); // breach
                    s.replaceAll("a", ""); // breach
                    b.indexOf(s); // breach
                    c.lastIndexOf(s); // breach
                    java.util.regex.Pattern.compile(s); // breach
                    Collections.indexOfSubList(list, list); // breach
                    s.trim()
                        .indexOf(s, // breach
                            s.length());
                    list.indexOf(s); list.lastIndexOf(s); list.contains(s); all.contains(s); list.replaceAll(x -> x);
                    s.split("\\\\s+"); s.replace('a', 'b'); s.startsWith("a"); s.equals(s);
                    new Scanner(System.in).useDelimiter(",").skip("a*").next();
                    // s.indexOf("a")
                    String t = "s.indexOf(t)"; /* s.contains(t) */
                }
                """);
    }

    @Test
    void ownMethodsMayHaveAnyName() {
        assertBreaches("search, sorting, hashCode", """
                static int indexOf(String s, String p) { return 0; }
                static void sort(int[] a) {}
                static class Pattern { static Pattern compile(String s) { return null; } boolean matches() { return true; } }
                interface Key {}
                static class Word implements Key { public int hashCode() { return 1; } }
                static class Name extends Word {}
                static class Pile extends ArrayList<String> { public void sort(Comparator<? super String> c) {} }
                void f(String s, Key key, Name name, Pile pile, List<Word> words, Word[] array) {
                    indexOf(s, s); sort(null); Pattern.compile(s).matches(); pile.sort(null);
                    key.hashCode(); name.hashCode(); words.get(0).hashCode(); words.stream().map(Word::hashCode);
                    Object word = array[0]; word.hashCode();
                    new HashMap<String, Integer>().put(s, Long.hashCode(5L)); new TreeSet<String>().add(s);
                }
                """);
    }

    @Test
    void referencesLambdasAndInitializersAreNoWayRound() {
        assertBreaches("search sorting", """
                static final int AT = "ab".indexOf("b"); // breach
                int at = "ab".indexOf("a"); // breach
                void f(String s) {
                    ToIntFunction<String> bound = s::indexOf; // breach
                    BiPredicate<String, String> unbound = String::contains; // breach
                    Consumer<int[]> sorter = Arrays::sort; // breach
                    Function<String, Object> regex = java.util.regex.Pattern::compile; // breach
                    IntSupplier lambda = () -> s.indexOf("a"); // breach
                    new Object() { int g() { return s.\\u0069ndexOf("a"); } }; // breach
                    Predicate<String> saved = (Predicate<String> & Serializable) s::contains; // breach
                }
                """);
    }

    @Test
    void supertypesAndSubclassesAreNoWayRound() {
        assertBreaches("sorting, hashCode", """
                static class Pile extends ArrayList<String> {
                    void tidy() { sort(null); } // breach
                    public int hashCode() { return super.hashCode(); } // breach
                }
                interface Sorter { void sort(Comparator<? super String> order); }
                static class Borrowed extends Vector<String> implements Sorter {}
                record Box(String text) {}
                <T> void f(String s, Object o, CharSequence c, T t, Pile pile, Sorter sorter, LinkedList<String> list) {
                    s.hashCode(); // breach
                    o.hashCode(); // breach
                    c.hashCode(); // breach
                    t.hashCode(); // breach
                    List.of(s).hashCode(); // breach
                    new Box(s).hashCode(); // breach
                    Objects.hash(s); // breach
                    Arrays.hashCode(s.toCharArray()); // breach
                    ToIntFunction<String> hash = Object::hashCode; // breach
                    pile.sort(null); // breach
                    sorter.sort(null); // breach
                    list.sort(null); // breach
                    s.chars().sorted(); // breach
                    pile.hashCode(); new HashSet<Box>().add(new Box(s));
                }
                """);
    }

    @Test
    void aNamedMethodIsFollowedThroughItsSupertypesButOnlyWhereTheObjectCanBeOfItsClass() {
        assertBreaches("String.charAt String.hashCode List.contains TreeMap.get ArrayDeque.peek", """
                static class Node {}
                void f(CharSequence any, Object o, Collection<String> some, Set<String> set, Map<String, String> map, Queue<String> queue) {
                    any.charAt(0); // breach
                    o.hashCode(); // breach
                    some.contains(""); // breach
                    new Stack<String>().contains(""); // breach
                    CharSequence builder = new StringBuilder(); builder.charAt(0);
                    CharSequence either = o == null ? "" : builder;
                    either.charAt(0); // breach
                    Collection<String> hashed = new HashSet<>(); hashed.contains(""); set.contains("");
                    new Node().hashCode(); new int[0].hashCode(); map.get("");
                    queue.peek(); // breach
                }
                Queue<String> made = new ArrayDeque<>();
                """);
    }

    @Test
    void aClassOrAPackageIsForbiddenWhole() {
        assertBreaches("HashMap java.math java.util.concurrent Iterator", """
                static class Table extends HashMap<String, String> {} // breach
                void f(Map<String, String> map, List<String> list, Iterator<String> each) {
                    new HashMap<>(); // breach
                    new LinkedHashMap<>(); // breach
                    Supplier<Object> maker = HashMap::new; // breach
                    Object one = java.math.BigInteger.ONE; // breach
                    new java.util.concurrent.atomic.AtomicLong(); // breach
                    each.next(); // breach
                    map.get(""); new TreeMap<>().size(); new Scanner(System.in).nextInt(); new HashSet<>();
                    for (String s : list) {}
                }
                """);
    }

    @Test
    void reflectionIsABreachOfAnyRuleAndOfNoOther() {
        String members = """
                static class Loader extends ClassLoader {} // breach
                void f(String s, java.lang.reflect.Method method, java.lang.invoke.MethodHandle handle) throws Throwable {
                    String.class.getMethod("index" + "Of", String.class); // breach
                    method.invoke(s, s); // breach
                    Class.forName(s); // breach
                    java.lang.invoke.MethodHandles.lookup(); // breach
                    int at = (int) handle.invokeExact(s, s); // breach
                    new java.beans.Expression(s, "indexOf", new Object[] {s}); // breach
                    new java.net.URLClassLoader(null); // breach
                    ServiceLoader.load(Runnable.class); // breach
                    Function<Class<?>, Object> all = Class::getMethods; // breach
                    s.getClass().getSimpleName(); java.lang.reflect.Array.newInstance(int.class, 3);
                }
                """;
        assertBreaches("sorting", members);
        assertThat(diagnostics("", members)).isEmpty();
    }

    @Test
    void aBreachSaysWhereWhatAndWhy() {
        assertThat(diagnostics("search, String.length", """

                        int f(String s) { return s.indexOf("a"); }
                        int g(CharSequence s) { return s.length(); }
                        """))
                .containsExactly(
                        new Diagnostic(
                                "Main.java",
                                2,
                                28,
                                "java.lang.String.indexOf is forbidden in this problem.",
                                "int f(String s) { return s.indexOf(\"a\"); }",
                                "Library search and regular expressions are forbidden here. Write the search yourself."),
                        new Diagnostic(
                                "Main.java",
                                3,
                                34,
                                "java.lang.CharSequence.length can reach java.lang.String.length, which is forbidden in this problem.",
                                "int g(CharSequence s) { return s.length(); }",
                                "If the object is of another class, declare it as that class."));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "Lösung.java", "Lo\u0308sung.java", "答案.java", "kmp (1).java.txt", "src/a$b.java"})
    void aFileIsCheckedWhateverItIsCalled(String name) {
        assertThat(diagnostics("search", Programs.LENGTH, new SourceFile(name, Programs.main("\"a\".indexOf(97);"))))
                .extracting(Diagnostic::line)
                .containsExactly(4);
    }

    @Test
    void aBreachPastTheLinesThatAClassFileCanNumberIsStillOne() {
        assertThat(diagnostics("search", "\n".repeat(70_000) + "int f(String s) { return s.indexOf(s); }"))
                .extracting(Diagnostic::message)
                .containsExactly("java.lang.String.indexOf is forbidden in this problem.");
    }

    @Test
    void aMethodTooLargeToFollowIsStillChecked() {
        StringBuilder locals = new StringBuilder();
        for (int i = 0; i < 2000; i++) {
            locals.append("int v").append(i).append(" = 1;");
        }
        assertBreaches("search", "void f(String s) {" + locals + "\ns.indexOf(s); // breach\n}");
    }
}
