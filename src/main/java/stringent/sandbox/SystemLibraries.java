package stringent.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a language's runtime needs from outside its own folder in order to run. Its program names its loader, and that
 * loader is asked for the rest, so it does not matter where a distribution keeps them.
 *
 * @param loader the program that the kernel runs in order to run that one
 * @param readable the folders of the loader and the C library, which opens more files there as it goes, and each library
 *     that lies elsewhere
 */
public record SystemLibraries(Path loader, List<Path> readable) {
    private static final int ELF_MAGIC = 0x464c457f;
    private static final int INTERPRETER_SEGMENT = 3;
    private static final int HEAD_BYTES = 1 << 20;
    private static final Pattern FOUND = Pattern.compile("=> (/.*) \\(0x\\p{XDigit}+\\)");

    /** Of a program that cannot run here it finds little or nothing, and leaves it to the language's check to say why. */
    public static SystemLibraries of(Path program, Path home) throws IOException {
        Optional<Path> loader = loaderOf(program).filter(Files::exists);
        if (loader.isEmpty()) {
            return new SystemLibraries(program, List.of());
        }
        List<Path> libraries = isMusl(loader.get()) ? List.of() : trace(program, home);
        List<Path> readable = new ArrayList<>(List.of(realFolderOf(loader.get())));
        for (Path library : libraries) {
            Path real = library.toRealPath();
            if (!real.startsWith(home) && readable.stream().noneMatch(real::startsWith)) {
                // By the name that is looked up, which will still lead to the library after an update.
                readable.add(library.endsWith("libc.so.6") ? realFolderOf(library) : library);
            }
        }
        return new SystemLibraries(loader.get(), List.copyOf(readable));
    }

    /** Empty unless the file is a dynamically linked program for this machine's processor. The offsets are elf(5)'s. */
    public static Optional<Path> loaderOf(Path program) throws IOException {
        ByteBuffer elf;
        try (InputStream in = Files.newInputStream(program)) {
            elf = ByteBuffer.wrap(in.readNBytes(HEAD_BYTES)).order(ByteOrder.LITTLE_ENDIAN);
        }
        try {
            if (elf.getInt(0) != ELF_MAGIC
                    || elf.getShort(18) != Processor.ofThisMachine().numberInElf()) {
                return Optional.empty();
            }
            for (int i = 0; i < elf.getShort(56); i++) {
                int segment = elf.getInt(32) + i * elf.getShort(54);
                if (elf.getInt(segment) == INTERPRETER_SEGMENT) {
                    String name = new String(elf.array(), elf.getInt(segment + 8), elf.getInt(segment + 32), UTF_8);
                    return Optional.of(Path.of(name.substring(0, name.indexOf('\0'))));
                }
            }
            return Optional.empty();
        } catch (IndexOutOfBoundsException cutShort) {
            return Optional.empty();
        }
    }

    public static boolean isMusl(Path loader) {
        return String.valueOf(loader.getFileName()).startsWith("ld-musl");
    }

    /** As ldd does it, which runs none of their code. A runtime opens its own libraries later, so they are preloaded. */
    private static List<Path> trace(Path program, Path home) throws IOException {
        Path folder = home.resolve("lib").toRealPath();
        ProcessBuilder builder = new ProcessBuilder(program.toString())
                .directory(folder.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().clear();
        builder.environment().put("LD_TRACE_LOADED_OBJECTS", "1");
        builder.environment().put("LD_PRELOAD", ownLibraries(folder));
        try (InputStream listing = builder.start().getInputStream()) {
            return FOUND.matcher(new String(listing.readAllBytes(), UTF_8))
                    .results()
                    .map(found -> Path.of(found.group(1)))
                    .toList();
        }
    }

    /** By relative paths, since the loader would split the folder's own path at a space. */
    private static String ownLibraries(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder, 2)) {
            return files.filter(file -> file.toString().endsWith(".so"))
                    .map(file -> "./" + folder.relativize(file))
                    .collect(Collectors.joining(":"));
        }
    }

    private static Path realFolderOf(Path file) throws IOException {
        return Objects.requireNonNull(file.toRealPath().getParent());
    }
}
