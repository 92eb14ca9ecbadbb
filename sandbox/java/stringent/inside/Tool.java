package stringent.inside;

import java.io.DataInputStream;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;

/** Calls the main method of one of Stringent's own programs, which has a class path of its own. */
final class Tool implements Guest.Service {
    private final String mainClass;
    private final ClassLoader loader;

    Tool(String classPath, String mainClass) throws IOException {
        List<URL> entries = new ArrayList<>();
        for (String entry : classPath.split(File.pathSeparator, -1)) {
            entries.add(new File(entry).toURI().toURL());
        }
        this.mainClass = mainClass;
        this.loader = new URLClassLoader(entries.toArray(new URL[0]), ClassLoader.getPlatformClassLoader());
    }

    @Override
    public void serve(DataInputStream request) throws IOException {
        try {
            loader.loadClass(mainClass).getMethod("main", String[].class).invoke(null, (Object) new String[0]);
        } catch (ReflectiveOperationException e) {
            throw new IOException(mainClass + " failed", e);
        }
    }
}
