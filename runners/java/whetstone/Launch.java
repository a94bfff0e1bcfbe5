package whetstone;

import java.io.FileInputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;

/** Runs the `main` of the class that its argument names, with a watch for deadlocks. */
public final class Launch {
    public static void main(String[] args) throws Throwable {
        new DeadlockWatch().start();
        // This may have been started ahead: the gate gives a byte when the case's turn has come.
        try (FileInputStream gate = new FileInputStream("/proc/self/fd/4")) {
            if (gate.read() < 0) return;
        }
        Class<?> type = Class.forName(args[0]);
        Method main = find(type, String[].class);
        if (main == null) main = find(type);
        main.setAccessible(true);
        try {
            Object instance = Modifier.isStatic(main.getModifiers()) ? null : instantiate(type);
            main.invoke(instance, main.getParameterCount() == 0 ? new Object[0] : new Object[] {new String[0]});
        } catch (InvocationTargetException wrapped) {
            throw wrapped.getCause();
        }
    }

    private static Method find(Class<?> type, Class<?>... parameters) {
        if (type == null) return null;
        try {
            return type.getDeclaredMethod("main", parameters);
        } catch (NoSuchMethodException missing) {
            Method inherited = find(type.getSuperclass(), parameters);
            for (Class<?> implemented : type.getInterfaces()) {
                if (inherited == null) inherited = find(implemented, parameters);
            }
            return inherited;
        }
    }

    private static Object instantiate(Class<?> type) throws ReflectiveOperationException {
        Constructor<?> constructor = type.getDeclaredConstructor();
        constructor.setAccessible(true);
        return constructor.newInstance();
    }
}
