package stringent.exchange;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stringent.files.Setting;
import stringent.files.UserError;
import stringent.problem.PackageFiles;

/** Fills in the {@code constants} of a manifest where the package format says that they count. */
final class Constants {
    private static final Pattern USE = Pattern.compile("\\{\\{([\\w.]+)}}|\\\\constant\\{([\\w.]+)}");
    private static final Pattern FILES = Pattern.compile(
            "statement/[^/]*\\.md|(submissions|output_validator|include)/.*\\.java|data/.*test_group\\.yaml");

    /** Samples always follow the statement here, so the marks that place them stand for nothing. */
    private final Map<String, String> values = new HashMap<>(Map.of("nextsample", "", "remainingsamples", ""));

    Constants(Setting manifest) {
        manifest.find("constants").map(Setting::entries).orElse(Map.of()).forEach((name, constant) -> {
            Map<String, Setting> variants = constant.isMap() ? constant.entries() : Map.of("value", constant);
            variants.forEach((variant, value) -> values.put(name + "." + variant, value.text()));
            values.put(name, values.getOrDefault(name + ".value", ""));
        });
    }

    /** The file's text with the constants filled in, if it has any. */
    Optional<String> applyTo(PackageFiles files, String name) {
        if (!FILES.matcher(name).matches()) {
            return Optional.empty();
        }
        String text = files.text(name);
        return Optional.of(applyTo(text)).filter(filled -> !filled.equals(text));
    }

    String applyTo(String text) {
        var filled = new StringBuilder();
        Matcher use = USE.matcher(text);
        while (use.find()) {
            String name = use.group(1) != null ? use.group(1) : use.group(2);
            use.appendReplacement(filled, Matcher.quoteReplacement(values.getOrDefault(name, use.group())));
            if (filled.length() > PackageFiles.MAX_TEXT_BYTES) {
                throw new UserError("problem.yaml: its constants make a file larger than 1 MiB. Shorten them.");
            }
        }
        return use.appendTail(filled).toString();
    }
}
