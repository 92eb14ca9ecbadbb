package stringent.exchange.latex;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import stringent.files.Content;
import stringent.problem.PackageFiles;

/** Finds the pictures that a statement names, in forms that a browser shows. */
final class Figures {
    private final PackageFiles folder;
    private final Set<String> remarks;
    private final Map<String, Content> used = new HashMap<>();
    private final Map<String, String> markdownOfFile = new HashMap<>();
    private final PdfPictures pdfPictures;

    Figures(PackageFiles folder, PdfPictures pdfPictures, Set<String> remarks) {
        this.pdfPictures = pdfPictures;
        this.folder = folder;
        this.remarks = remarks;
    }

    Map<String, Content> used() {
        return Map.copyOf(used);
    }

    String markdown(String written) {
        String name = written.strip().replaceFirst("^\\./", "");
        String stem = name.replaceFirst("(?i)\\.(pdf|eps)$", "");
        Optional<String> file = Stream.of(
                        name, stem + ".png", stem + ".jpg", stem + ".jpeg", stem + ".pdf", stem + ".svg")
                .filter(candidate -> folder.has(candidate) && candidate.matches("(?i).*\\.(png|jpe?g|gif|svg|pdf)"))
                .findFirst();
        if (file.isEmpty()) {
            remarks.add("The statement's figure " + name + " is not in the package as PNG, JPEG, SVG or PDF.");
            return "*(A figure is missing here.)*";
        }
        return markdownOfFile.computeIfAbsent(file.get(), this::add);
    }

    private String add(String file) {
        String name = file.replaceAll("[^\\w.-]", "_").replaceFirst("^[.-]", "_");
        while (used.containsKey(name) || used.containsKey(name + ".png")) {
            name = used.size() + "_" + name;
        }
        if (!file.toLowerCase(Locale.ROOT).endsWith(".pdf")) {
            used.put(name, folder.get(file));
            return "![Figure](" + name + ")";
        }
        Optional<Content> picture = pdfPictures.draw(folder.get(file));
        if (picture.isPresent()) {
            used.put(name + ".png", picture.get());
            return "![Figure](" + name + ".png)";
        }
        remarks.add("The figure " + file + " could not be drawn, so the statement links to it.");
        used.put(name, folder.get(file));
        return "[Figure (PDF)](" + name + ")";
    }
}
