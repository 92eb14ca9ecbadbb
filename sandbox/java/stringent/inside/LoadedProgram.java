package stringent.inside;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Starts a program from the beginning, as often as asked: by loading it again, or by resetting its static fields. */
final class LoadedProgram {
    private final ProgramImage image;
    private final ClassLoader library;
    private @Nullable Entry kept;

    /** It has a main or a function. */
    private record Entry(
            Class<?> mainClass,
            @Nullable Method main,
            @Nullable FunctionDriver function,
            List<Method> reset) {}

    LoadedProgram(ProgramImage image) {
        this.image = image;
        this.library = new ProgramLoader("library", image.library(), ClassLoader.getPlatformClassLoader());
    }

    ProgramImage image() {
        return image;
    }

    void callMain(String[] arguments) throws ReflectiveOperationException, IOException {
        Entry entry = kept != null ? kept : load();
        kept = image.keepsClasses() ? entry : null;
        ClassLoader loader = entry.mainClass().getClassLoader();
        Thread.currentThread().setContextClassLoader(loader);
        for (Method step : entry.reset()) {
            step.invoke(null);
        }
        // An inherited main would not initialize the class that it is started from.
        Class.forName(image.mainClass(), true, loader);
        if (entry.function() != null) {
            entry.function().run(Hooks.answers());
        } else if (entry.main() != null) {
            Object target = Modifier.isStatic(entry.main().getModifiers()) ? null : instanceOf(entry.mainClass());
            entry.main().invoke(target, image.mainTakesArguments() ? new Object[] {arguments} : new Object[0]);
        }
    }

    private Entry load() throws ReflectiveOperationException {
        ClassLoader loader = new ProgramLoader(ProgramLoader.OWN, image.classes(), library);
        Class<?> mainClass = loader.loadClass(image.mainClass());
        List<Method> reset = new ArrayList<>();
        for (String name : image.classesToClear()) {
            reset.add(method(loader.loadClass(name), ProgramImage.CLEAR));
        }
        if (image.keepsClasses()) {
            reset.add(method(mainClass, ProgramImage.INITIALIZE));
        }
        if (!image.callPlan().isEmpty()) {
            return new Entry(mainClass, null, new FunctionDriver(mainClass, image.callPlan()), reset);
        }
        Method main =
                image.mainTakesArguments() ? method(mainClass, "main", String[].class) : method(mainClass, "main");
        return new Entry(mainClass, main, null, reset);
    }

    private static Method method(Class<?> type, String name, Class<?>... parameters) throws NoSuchMethodException {
        try {
            Method method = type.getDeclaredMethod(name, parameters);
            method.setAccessible(true);
            return method;
        } catch (NoSuchMethodException e) {
            if (type.getSuperclass() == null) {
                throw e;
            }
            return method(type.getSuperclass(), name, parameters);
        }
    }

    private static Object instanceOf(Class<?> type) throws ReflectiveOperationException {
        Constructor<?> constructor = type.getDeclaredConstructor();
        constructor.setAccessible(true);
        return constructor.newInstance();
    }
}
