package stringent.exchange;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import stringent.files.UserError;
import stringent.problem.Catalogue;
import stringent.problem.Layout;
import stringent.problem.PackageFiles;
import stringent.problem.Problem;

/** Opens whatever a user names as a problem: one of the catalogue, or a folder or zip of any kind that we read. */
public final class Packages {
    private Packages() {}

    /** Opens one problem; {@code notes} hears of each way in which it may be read or judged otherwise than was meant. */
    public static Problem open(String argument, Consumer<String> notes) {
        Optional<Path> path = pathOf(argument);
        if (path.isEmpty()) {
            return Catalogue.load(argument);
        }
        try {
            Found found = onlyOne(find(path.get(), false));
            Imported imported = found.convert();
            Problem problem = imported.load();
            imported.ruleChanges().forEach(notes);
            GuessedEncodings.in(found.files()).forEach(notes);
            return problem;
        } catch (UserError refusal) {
            // A command may have been given many problems.
            throw new UserError(argument + ": " + refusal.getMessage(), refusal);
        }
    }

    private static Found onlyOne(List<Found> found) {
        if (found.size() > 1) {
            List<String> names = found.stream().map(Found::name).limit(8).toList();
            throw new UserError("It holds %d problems (%s). Name one folder, or split them with \"problem import\"."
                    .formatted(found.size(), String.join(", ", names)));
        }
        return found.get(0);
    }

    /** The one or more problems in a folder or a zip. With {@code split}, plain tests are parted by folder or name. */
    public static List<Found> find(Path path, boolean split) {
        if (!Files.exists(path)) {
            throw new UserError("There is no file or folder " + path + ".");
        }
        Path last = path.toAbsolutePath().normalize().getFileName();
        String name = last == null ? "" : last.toString();
        return Files.isDirectory(path)
                ? Search.in(PackageFiles.fromFolder(path), name, split)
                : findInZip(path, name, split);
    }

    /** The problems in a zip that its owner knows by another name, such as an upload. */
    public static List<Found> findInZip(Path zip, String fileName, boolean split) {
        return Search.in(PackageFiles.fromZip(zip), fileName.replaceFirst("(?i)\\.(zip|kpp)$", ""), split);
    }

    /** A student's folder that is named after a catalogue problem must not hide that problem. */
    private static Optional<Path> pathOf(String argument) {
        try {
            Path path = Path.of(argument);
            boolean isPath = Catalogue.names().contains(argument)
                    ? Files.exists(path.resolve(Layout.MANIFEST))
                    : (!argument.isEmpty() && Files.exists(path)) || argument.matches(".*[/.].*");
            return isPath ? Optional.of(path) : Optional.empty();
        } catch (InvalidPathException e) {
            throw new UserError("This system's locale cannot spell the path " + argument + ". Set LANG=C.UTF-8.", e);
        }
    }
}
