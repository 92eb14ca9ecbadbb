package stringent.inside;

import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedList;
import java.util.List;

/**
 * Calls a solution's method once for each case of the input, and prints what it returns. An exported solution takes the
 * source of this class, {@link CaseReader} and {@link ResultPrinter} along, so they use only each other and the JDK.
 */
final class FunctionDriver {
    private final Class<?> solution;
    private final List<String> plan;
    private final Method method;
    private final int[] fieldOfParameter;

    /**
     * Finds the method.
     *
     * @param plan the method's name; the classes of its parameters; the field that each is given, by number; the
     *     framing, the terminator and the lines, for {@link CaseReader}; the template and the text for null, for {@link ResultPrinter}
     */
    FunctionDriver(Class<?> solution, List<String> plan) throws ReflectiveOperationException {
        this.solution = solution;
        this.plan = plan;
        this.method = find(solution, plan.get(0), plan.get(1).split(" ", -1));
        String[] fields = plan.get(2).split(" ", -1);
        this.fieldOfParameter = new int[fields.length];
        for (int i = 0; i < fields.length; i++) {
            fieldOfParameter[i] = Integer.parseInt(fields[i]);
        }
    }

    void run(PrintStream answers) throws IOException, ReflectiveOperationException {
        CaseReader cases = new CaseReader(System.in, plan.get(3), plan.get(4), plan.get(5));
        ResultPrinter printer = new ResultPrinter(answers, plan.get(6), plan.get(7));
        Type[] types = method.getGenericParameterTypes();
        while (cases.hasNext()) {
            List<Object> fields = cases.next();
            Object[] arguments = new Object[types.length];
            for (int i = 0; i < types.length; i++) {
                arguments[i] = as(types[i], fields.get(fieldOfParameter[i]));
            }
            // A new object for each case, so that nothing is left in its fields from the case before.
            Object target = Modifier.isStatic(method.getModifiers()) ? null : instanceOf(solution);
            printer.print(method.invoke(target, arguments));
        }
    }

    /** The value as the arrays and lists, perhaps one inside the other, that the method asks for. */
    private static Object as(Type type, Object value) {
        if (value.getClass() == type || value instanceof String || value instanceof Integer) {
            return value;
        }
        Object array = value instanceof List<?> lines ? lines.toArray() : value;
        int length = Array.getLength(array);
        Type itemType = itemTypeOf(type);
        if (rawTypeOf(type).isArray()) {
            Object items = Array.newInstance(rawTypeOf(itemType), length);
            for (int i = 0; i < length; i++) {
                Array.set(items, i, as(itemType, Array.get(array, i)));
            }
            return items;
        }
        @SuppressWarnings("JdkObsolete") // The method asked for one.
        List<Object> items = rawTypeOf(type) == LinkedList.class ? new LinkedList<>() : new ArrayList<>(length);
        for (int i = 0; i < length; i++) {
            items.add(as(itemType, Array.get(array, i)));
        }
        return items;
    }

    private static Type itemTypeOf(Type type) {
        if (type instanceof ParameterizedType list) {
            return list.getActualTypeArguments()[0];
        }
        return type instanceof GenericArrayType array
                ? array.getGenericComponentType()
                : ((Class<?>) type).getComponentType();
    }

    private static Class<?> rawTypeOf(Type type) {
        if (type instanceof GenericArrayType array) {
            return rawTypeOf(array.getGenericComponentType()).arrayType();
        }
        return (Class<?>) (type instanceof ParameterizedType list ? list.getRawType() : type);
    }

    private static Method find(Class<?> solution, String name, String[] parameters) throws NoSuchMethodException {
        List<Method> methods = new ArrayList<>();
        for (Class<?> type = solution; type != null; type = type.getSuperclass()) {
            methods.addAll(Arrays.asList(type.getDeclaredMethods()));
        }
        // These include the default methods of its interfaces.
        methods.addAll(Arrays.asList(solution.getMethods()));
        for (Method method : methods) {
            if (method.getName().equals(name) && !method.isBridge() && takes(method, parameters)) {
                method.setAccessible(true);
                return method;
            }
        }
        throw new NoSuchMethodException(name);
    }

    private static boolean takes(Method method, String[] parameters) {
        Class<?>[] types = method.getParameterTypes();
        String[] names = new String[types.length];
        for (int i = 0; i < types.length; i++) {
            names[i] = types[i].getTypeName();
        }
        return Arrays.equals(names, parameters);
    }

    /** Some IDE plug-ins write the solution as an inner class, which needs an object of the class around it. */
    private static Object instanceOf(Class<?> type)
            throws NoSuchMethodException, InstantiationException, IllegalAccessException, InvocationTargetException {
        Class<?> outer = Modifier.isStatic(type.getModifiers()) ? null : type.getDeclaringClass();
        Constructor<?> constructor = outer == null ? type.getDeclaredConstructor() : type.getDeclaredConstructor(outer);
        constructor.setAccessible(true);
        return outer == null ? constructor.newInstance() : constructor.newInstance(instanceOf(outer));
    }
}
