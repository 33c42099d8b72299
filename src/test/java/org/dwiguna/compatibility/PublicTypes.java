package org.dwiguna.compatibility;

import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dwiguna.engine.input.Internal;

/** The types that a program may use, as text: each name on a line, and under it, indented, all that it offers. */
final class PublicTypes {
    private static final String INDENT = "  ";
    private static final String TO_IMPLEMENT = "implementers write ";
    private static final Pattern OURS = Pattern.compile("org\\.dwiguna\\.[\\w.$]+");

    private PublicTypes() {}

    /** Of a folder of classes that is on the class path. */
    static List<String> record(Path classes) throws IOException, ClassNotFoundException {
        return unmarked(classes).stream().flatMap(type -> record(type).stream()).toList();
    }

    /** The public types that are not marked internal, in a folder of classes that is on the class path. */
    static List<Class<?>> unmarked(Path classes) throws IOException, ClassNotFoundException {
        List<Class<?>> types = new ArrayList<>();
        try (Stream<Path> files = Files.walk(classes)) {
            for (Path file : files.filter(found -> found.toString().endsWith(".class"))
                    .sorted()
                    .toList()) {
                String name = classes.relativize(file).toString().replaceAll("[/\\\\]", ".");
                Class<?> type = load(name.substring(0, name.length() - ".class".length()));
                if (isPublic(type) && !isInternal(type)) {
                    types.add(type);
                }
            }
        }
        return types;
    }

    static List<String> record(Class<?> type) {
        return Stream.concat(
                        Stream.of(type.getName()),
                        offers(type, PublicTypes::isPromised).stream().map(INDENT::concat))
                .toList();
    }

    /** What a program written against the recording would now miss. Marking a released type internal excuses nothing. */
    static List<String> breaks(List<String> recording) {
        List<String> breaks = new ArrayList<>();
        for (int line = 0; line < recording.size(); ) {
            String name = recording.get(line++);
            Set<String> offered = new TreeSet<>();
            while (line < recording.size() && recording.get(line).startsWith(INDENT)) {
                offered.add(recording.get(line++).strip());
            }
            breaks(name, offered).forEach(broken -> breaks.add(name + ": " + broken));
        }
        return breaks;
    }

    private static Stream<String> breaks(String name, Set<String> offered) {
        Class<?> type;
        try {
            type = load(name);
        } catch (ClassNotFoundException gone) {
            return Stream.of("is gone");
        }
        if (!isPublic(type)) {
            return Stream.of("is no longer public");
        }
        Set<String> now = offers(type, part -> true);
        return Stream.concat(
                offered.stream()
                        .filter(line -> !line.startsWith(TO_IMPLEMENT) && !now.contains(line))
                        .map(line -> "lost " + line),
                now.stream()
                        .filter(line -> line.startsWith(TO_IMPLEMENT) && !offered.contains(line))
                        .filter(line -> offered.contains("open"))
                        .map(line -> "now " + line));
    }

    private static SortedSet<String> offers(Class<?> type, Predicate<AnnotatedElement> wanted) {
        SortedSet<String> lines = new TreeSet<>();
        boolean open = !Modifier.isFinal(type.getModifiers()) && !type.isSealed() && !type.isEnum();
        lines.add(type.isInterface() ? "interface" : "class");
        if (open) {
            lines.add("open");
        }
        supertypes(type).filter(wanted).forEach(supertype -> lines.add("is a " + name(supertype)));
        for (Field field : type.getFields()) {
            if (isOurs(field) && wanted.test(field)) {
                lines.add(modifier(field) + field.getName() + ": " + name(field.getGenericType()));
            }
        }
        for (Constructor<?> constructor : type.getConstructors()) {
            if (wanted.test(constructor)) {
                lines.add("new" + parameters(constructor));
            }
        }
        for (Method method : type.getMethods()) {
            if (isOurs(method) && !Set.of("equals", "hashCode", "toString").contains(method.getName())) {
                String call = method.getName() + parameters(method) + ": " + name(method.getGenericReturnType());
                if (wanted.test(method)) {
                    lines.add(modifier(method) + call);
                }
                if (open && Modifier.isAbstract(method.getModifiers()) && method.getDefaultValue() == null) {
                    lines.add(TO_IMPLEMENT + call);
                }
            }
        }
        return lines;
    }

    private static Stream<Class<?>> supertypes(Class<?> type) {
        return Stream.concat(Stream.of(type.getSuperclass()), Arrays.stream(type.getInterfaces()))
                .filter(Objects::nonNull)
                .flatMap(supertype -> Stream.concat(Stream.<Class<?>>of(supertype), supertypes(supertype)))
                .filter(supertype ->
                        isPublic(supertype) && !supertype.getName().matches("java\\.lang\\.(Object|constant.*)"));
    }

    private static boolean isOurs(Member member) {
        return !member.isSynthetic() && member.getDeclaringClass().getName().startsWith("org.dwiguna.");
    }

    private static String modifier(Member member) {
        return Modifier.isStatic(member.getModifiers()) ? "static " : "";
    }

    private static String parameters(Executable callable) {
        return Arrays.stream(callable.getGenericParameterTypes())
                .map(PublicTypes::name)
                .collect(Collectors.joining(", ", "(", ")"));
    }

    private static String name(Type type) {
        return type.getTypeName().replaceAll("\\b(org\\.dwiguna|java\\.lang|java\\.util)\\.", "");
    }

    private static boolean isPublic(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || isPublic(type.getEnclosingClass()));
    }

    /** To promise a member that takes or gives an internal type would be to promise that type's name. */
    private static boolean isPromised(AnnotatedElement part) {
        Stream<Type> named = Stream.of();
        if (part instanceof Class<?> supertype) {
            named = Stream.of(supertype);
        } else if (part instanceof Field field) {
            named = Stream.of(field.getGenericType());
        } else if (part instanceof Executable callable) {
            named = Stream.concat(
                    Stream.of(callable.getAnnotatedReturnType().getType()),
                    Arrays.stream(callable.getGenericParameterTypes()));
        }
        return !part.isAnnotationPresent(Internal.class)
                && named.flatMap(PublicTypes::classesIn).noneMatch(PublicTypes::isInternal);
    }

    /** Dwiguna's own classes in a type such as {@code Map<String, List<Policy>>}. */
    static Stream<Class<?>> classesIn(Type type) {
        return OURS.matcher(type.getTypeName()).results().map(found -> {
            try {
                return load(found.group());
            } catch (ClassNotFoundException impossible) {
                throw new IllegalStateException(impossible);
            }
        });
    }

    private static boolean isInternal(Class<?> type) {
        return type.isAnnotationPresent(Internal.class)
                || type.getPackage().isAnnotationPresent(Internal.class)
                || (type.getEnclosingClass() != null && isInternal(type.getEnclosingClass()));
    }

    private static Class<?> load(String name) throws ClassNotFoundException {
        return Class.forName(name, false, PublicTypes.class.getClassLoader());
    }
}
