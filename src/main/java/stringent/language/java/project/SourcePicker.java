package stringent.language.java.project;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import stringent.files.RelativeNames;
import stringent.language.CompileError;
import stringent.language.LeftOut;
import stringent.language.LeftOut.Reason;
import stringent.language.SentFile;
import stringent.language.SourceFile;
import stringent.language.SourceSet;

/** Picks a solution's sources from a project's files, and accounts for all the others. */
public final class SourcePicker {
    /** Tests have to be read to be known, so more may be read than kept. These bound the time that takes. */
    private static final int MAX_READ_FILES = 10 * SourceSet.MAX_FILES;

    private static final int MAX_READ_BYTES = 4 * SourceSet.MAX_BYTES;

    private final List<ProjectSource> kept = new ArrayList<>();
    private final Map<ProjectSource, Reason> setAside = new LinkedHashMap<>();
    private final List<String> others = new ArrayList<>();
    private final List<LeftOut> leftOut = new ArrayList<>();

    private SourcePicker() {}

    public static SourceSet pick(List<SentFile> sent) {
        SourcePicker picker = new SourcePicker();
        picker.sort(read(picker.javaFilesOf(sent)));
        picker.takeBackWhatIsUsed();
        return picker.result().checked();
    }

    private List<SentFile> javaFilesOf(List<SentFile> sent) {
        List<SentFile> java = new ArrayList<>();
        for (SentFile file :
                sent.stream().sorted(Comparator.comparing(SentFile::name)).toList()) {
            Optional<LeftOut> known = ProjectNames.byNameAlone(file.name());
            if (known.isPresent()) {
                leftOut.add(known.get());
            } else if (ProjectNames.isSource(file.name())) {
                java.add(file);
            } else {
                others.add(file.name());
            }
        }
        return java;
    }

    private static List<ProjectSource> read(List<SentFile> java) {
        if (java.size() > MAX_READ_FILES) {
            throw SourceSet.tooManyFiles(java.size());
        }
        if (java.stream().mapToLong(SentFile::sizeBytes).sum() > MAX_READ_BYTES) {
            throw SourceSet.tooLarge();
        }
        return java.stream()
                .map(file -> new ProjectSource(new SourceFile(file.name(), file.read(SourceSet.MAX_BYTES))))
                .toList();
    }

    /** A folder that holds every source is the project itself, even if it is called "test". */
    private void sort(List<ProjectSource> sources) {
        String root = commonFolder(sources);
        for (ProjectSource source : sources) {
            reasonAgainst(source, root).ifPresentOrElse(reason -> setAside.put(source, reason), () -> kept.add(source));
        }
    }

    private Optional<Reason> reasonAgainst(ProjectSource source, String root) {
        if (source.isEmpty()) {
            return Optional.of(Reason.EMPTY);
        }
        return ProjectNames.byFolders(source.foldersOutsidePackage(root))
                .or(() -> Optional.of(Reason.TEST).filter(unused -> source.isUnitTest()))
                .or(() ->
                        Optional.of(Reason.COPY).filter(unused -> kept.stream().anyMatch(source::isCopyOf)));
    }

    /** Folders and imports are only signs. A class that the solution names, and has nowhere else, belongs to it. */
    private void takeBackWhatIsUsed() {
        for (int i = 0; i < kept.size() && kept.size() <= SourceSet.MAX_FILES; i++) {
            for (ProjectSource source : List.copyOf(setAside.keySet())) {
                String type = source.className();
                if (source.declares(type)
                        && kept.get(i).mentions(type)
                        && kept.stream().noneMatch(other -> other.declares(type))) {
                    setAside.remove(source);
                    kept.add(source);
                }
            }
        }
    }

    private SourceSet result() {
        Set<String> folders = foldersOfKept();
        setAside.forEach((source, reason) -> leftOut.add(
                reason == Reason.BUILD_OUTPUT
                        ? new LeftOut(ProjectNames.other(source.name(), folders).file(), reason)
                        : new LeftOut(source.name(), reason)));
        others.forEach(name -> leftOut.add(ProjectNames.other(name, folders)));
        SourceSet sources = new SourceSet(named(), leftOut);
        if (kept.isEmpty()) {
            throw nothingToJudge(sources.leftOut());
        }
        return sources;
    }

    private Set<String> foldersOfKept() {
        Set<String> folders = new HashSet<>();
        for (ProjectSource source : kept) {
            String name = source.name();
            for (int end = name.indexOf('/'); end >= 0; end = name.indexOf('/', end + 1)) {
                folders.add(name.substring(0, end + 1));
            }
        }
        return folders;
    }

    /** Without the folders that all share. Files that were sent without their folders are told apart by package. */
    private List<SourceFile> named() {
        String root = commonFolder(kept);
        Map<String, SourceFile> files = new LinkedHashMap<>();
        kept.sort(Comparator.comparingInt(ProjectSource::rank));
        for (ProjectSource source : kept) {
            boolean shared = kept.stream()
                    .anyMatch(other -> other != source && other.name().equals(source.name()));
            String name = shared ? source.nameInPackage() : source.name().substring(root.length());
            if (files.put(name, new SourceFile(name, source.file().bytes())) != null) {
                throw new CompileError(
                        "Two different files are both %s. Send only the one that you mean.".formatted(source.name()));
            }
        }
        return List.copyOf(files.values());
    }

    private static String commonFolder(List<ProjectSource> sources) {
        return RelativeNames.commonFolder(
                sources.stream().map(ProjectSource::name).toList());
    }

    private static CompileError nothingToJudge(List<LeftOut> leftOut) {
        return new CompileError("There is no Java source to judge in what was sent. Send the files that end in .java."
                + LeftOut.byReason(leftOut).entrySet().stream()
                        .map(line -> "\n" + line.getKey().words() + ": " + line.getValue())
                        .collect(joining()));
    }
}
