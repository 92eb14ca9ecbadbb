package stringent.exchange;

import java.util.Map;
import stringent.files.YamlText;
import stringent.problem.Layout;
import stringent.problem.PackageFiles;
import stringent.problem.Problem;

/** Starts a new problem from an existing one. */
public final class Forks {
    private Forks() {}

    /** The same files under a new title. Credits and licence stay; the uuid, which means the same problem, does not. */
    public static PackageFiles of(Problem original, String title) {
        Map<String, Object> manifest =
                original.files().settings(Layout.MANIFEST).toMap();
        manifest.put("name", title);
        manifest.remove("uuid");
        manifest.remove("version");
        return original.files().with(Layout.MANIFEST, YamlText.write(manifest));
    }
}
