package stringent.exchange.latex;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stringent.files.UserError;
import stringent.problem.PackageFiles;

/** The first pass: drops comments, and writes out {@code \input} and the statement's own macros, in mathematics too. */
final class Macros {
    static final Set<String> VERBATIM = Set.of("verbatim", "verbatim*", "Verbatim", "lstlisting", "minted", "alltt");

    private static final Pattern PARAMETER = Pattern.compile("#([1-9])");
    private static final int MAX_DEPTH = 30;

    private record Macro(int parameters, Optional<String> firstByDefault, String body) {}

    private final PackageFiles folder;
    private final Map<String, Macro> macros = new HashMap<>();
    private final Map<String, String> included = new HashMap<>();
    private final StringBuilder out = new StringBuilder();
    private long charactersLeft = 4L * PackageFiles.MAX_TEXT_BYTES;

    Macros(PackageFiles folder) {
        this.folder = folder;
    }

    String expand(String text) {
        copy(text, 0);
        int body = out.indexOf("\\begin{document}");
        return out.substring(Math.max(body, 0));
    }

    private void copy(String text, int depth) {
        spend(text.length() + 1, depth);
        var in = new LatexCursor(text);
        while (!in.atEnd()) {
            char c = in.next();
            if (c == '%') {
                in.verbatimUpTo("\n");
                out.append(in.take("\n") ? "\n\n" : "");
            } else if (c == '\\') {
                command(in.command(), in, depth);
            } else {
                out.append(c);
            }
        }
    }

    private void command(String name, LatexCursor in, int depth) {
        switch (name) {
            case "newcommand", "renewcommand", "providecommand" -> define(in);
            case "def" -> {
                String defined = in.argument();
                int parameters = (int) PARAMETER
                        .matcher(in.verbatimUpTo("{"))
                        .results()
                        .limit(9)
                        .count();
                macros.put(defined, new Macro(parameters, Optional.empty(), in.upTo("}")));
            }
            case "input", "include" -> include(in.argument().strip(), depth);
            case "makeatletter" -> in.verbatimUpTo("\\makeatother");
            case "url", "href" ->
                out.append('\\').append(name).append('{').append(in.argument()).append('}');
            case "verb", "lstinline" -> {
                String opening = in.atEnd() ? "|" : String.valueOf(in.next());
                String closing = opening.equals("{") ? "}" : opening;
                String code = in.verbatimUpTo(closing);
                out.append("\\verb").append(closing).append(code).append(closing);
            }
            case "begin" -> {
                String environment = in.argument();
                String end = "\\end{" + environment + "}";
                out.append("\\begin{").append(environment).append('}');
                out.append(VERBATIM.contains(environment) ? in.verbatimUpTo(end) + end : "");
            }
            default -> use("\\" + name, in, depth);
        }
    }

    private void define(LatexCursor in) {
        in.take("*");
        String name = in.argument().strip();
        int parameters = in.option()
                .filter(count -> count.matches("\\d"))
                .map(Integer::parseInt)
                .orElse(0);
        macros.put(name, new Macro(parameters, in.option(), in.argument()));
    }

    private void use(String name, LatexCursor in, int depth) {
        Macro macro = macros.get(name);
        if (macro == null) {
            out.append(name);
            return;
        }
        List<String> arguments = new ArrayList<>();
        macro.firstByDefault().ifPresent(usual -> arguments.add(in.option().orElse(usual)));
        while (arguments.size() < macro.parameters()) {
            arguments.add(in.argument());
        }
        spend(macro.body().length(), depth);
        String body = PARAMETER.matcher(macro.body()).replaceAll(parameter -> {
            int index = Integer.parseInt(parameter.group(1)) - 1;
            String argument = index < arguments.size() ? arguments.get(index) : "";
            spend(argument.length(), depth);
            return Matcher.quoteReplacement(argument);
        });
        copy(body, depth + 1);
    }

    private void include(String name, int depth) {
        String file = folder.has(name) ? name : name + ".tex";
        if (folder.has(file)) {
            copy(included.computeIfAbsent(file, folder::text), depth + 1);
        } else {
            // The second pass reports it.
            out.append("\\input{").append(name).append('}');
        }
    }

    private void spend(int characters, int depth) {
        charactersLeft -= characters;
        if (charactersLeft < 0 || depth > MAX_DEPTH) {
            throw new UserError("The LaTeX statement has a macro or an \\input that expands without end. Remove it.");
        }
    }
}
