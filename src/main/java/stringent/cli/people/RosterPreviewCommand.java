package stringent.cli.people;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import stringent.cli.common.DataOption;
import stringent.files.FileFault;
import stringent.files.UserError;
import stringent.roster.Notice;
import stringent.roster.Person;
import stringent.roster.Question;
import stringent.roster.Roster;
import stringent.roster.RosterLimits;
import stringent.roster.RosterReader;

/** {@code stringent roster preview}: people on standard output, remarks on standard error. */
@Command(name = "preview", description = "Show how a class list is read, a line per person. Nothing is changed.")
final class RosterPreviewCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    DataOption data;

    @Parameters(paramLabel = "FILE", description = "An LMS export, CSV, TSV, .xlsx, .xls or plain list.")
    Path file;

    @Option(names = "--json", description = "Print one JSON object a line.")
    boolean json;

    @Option(
            names = "--use",
            paramLabel = "KEY=VALUE",
            description =
                    "Settle what the file leaves open: encoding=NAME, sheet=NAME, header=ROW or none,"
                            + " blocks=first, or the column (number, heading or none) of username, id, email, name, first, last or section.")
    Map<String, String> answers = new HashMap<>();

    @Override
    public Integer call() {
        Roster roster = RosterReader.read(bytes(), answers);
        if (!roster.openQuestions().isEmpty()) {
            throw new UserError(ask(roster.openQuestions()));
        }
        print(roster.people());
        PrintWriter err = spec.commandLine().getErr();
        for (Notice notice : roster.notices()) {
            String fate = notice.kind() == Notice.Kind.REMARK ? "" : " left out";
            err.println("Row " + notice.row() + fate + ": " + notice.message());
        }
        if (!roster.unused().columns().isEmpty()) {
            err.println("Columns not used: " + quoted(roster.unused().columns()) + ".");
        }
        if (!roster.unused().sheets().isEmpty()) {
            err.println("Sheets not used: " + quoted(roster.unused().sheets()) + ".");
        }
        if (roster.hasBlocks()) {
            err.println("The list stands in blocks side by side, and all were read.");
        }
        if (roster.people().isEmpty()) {
            throw new UserError("Nobody could be read from " + file + ".");
        }
        if (!json) {
            int count = roster.people().size();
            err.println(count + (count == 1 ? " person" : " people") + ", read as "
                    + roster.format().label() + ".");
        }
        return 0;
    }

    private static String quoted(List<String> names) {
        return names.stream().collect(Collectors.joining("\", \"", "\"", "\""));
    }

    private byte[] bytes() {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(RosterLimits.MAX_BYTES + 1);
        } catch (NoSuchFileException e) {
            throw new UserError("There is no file " + file + ".", e);
        } catch (IOException e) {
            throw new UserError("Cannot read " + file + ": " + FileFault.reason(e) + ".", e);
        }
    }

    private void print(List<Person> people) {
        String columns = "%-" + widest(people, Person::username) + "s  %-" + widest(people, Person::name) + "s  %-"
                + widest(people, Person::email) + "s  %s";
        for (Person person : people) {
            String line = json
                    ? json(person)
                    : String.format(columns, person.username(), person.name(), person.email(), person.studentId());
            spec.commandLine().getOut().println(line.strip());
        }
    }

    private static int widest(List<Person> people, Function<Person, String> column) {
        return Math.max(
                1, people.stream().map(column).mapToInt(String::length).max().orElse(0));
    }

    private static String json(Person person) {
        return JsonNodeFactory.instance
                .objectNode()
                .put("username", person.username())
                .put("name", person.name())
                .put("email", person.email())
                .put("id", person.studentId())
                .put("section", person.section())
                .toString();
    }

    private static String ask(List<Question> questions) {
        StringBuilder text = new StringBuilder("The file can be read in more than one way.");
        for (Question question : questions) {
            text.append('\n').append(question.prompt());
            for (Question.Option option : question.options()) {
                text.append("\n  --use %s=%-13s %s".formatted(question.key(), option.value(), option.label()));
            }
        }
        return text.toString();
    }
}
