package org.dwiguna.api;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** What the records' Javadoc says to users, as Markdown. It is read from the source, so it costs a running program nothing. */
final class Comments {
    private static final Pattern SAME_AS = Pattern.compile("\\{@link ([\\w.]+)#(\\w+)}");

    /** By canonical name, with {@code #name} after it for a method. */
    private final Map<String, String> comments = new HashMap<>();

    private final Set<Class<?>> parsed = new HashSet<>();
    private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    private final StandardJavaFileManager files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8);

    /** A type's first paragraph. Any others are for those who read the code. */
    String of(Class<?> type) {
        return markdown(comment(type, "").split("\n\\s*(<p>|@)", 2)[0]);
    }

    /**
     * A field's {@code @param}, which may be only a link to the same field of another record. Without one, it is the
     * {@code @return} of the method in an interface of its record. It is empty if there is neither.
     */
    String of(RecordComponent field) {
        return of(field.getDeclaringRecord(), field.getName());
    }

    private String of(Class<?> owner, String name) {
        String text = tag(comment(owner, ""), "param " + name)
                .or(() -> Stream.of(owner.getInterfaces())
                        .flatMap(shared -> tag(comment(shared, "#" + name), "return").stream())
                        .findFirst())
                .orElse("");
        Matcher link = SAME_AS.matcher(text);
        return link.matches() ? of(linked(link.group(1), owner), link.group(2)) : text;
    }

    /** A link names a type in full, or from the top of its own package. */
    private static Class<?> linked(String name, Class<?> from) {
        String whole = name.startsWith("org.") ? name : from.getPackageName() + "." + name;
        try {
            return Class.forName(whole.replaceAll("(\\.[A-Z]\\w*)\\.", "$1\\$"));
        } catch (ClassNotFoundException missing) {
            throw new IllegalStateException(
                    from.getName() + " links to " + name + ": write that name in full", missing);
        }
    }

    private static Optional<String> tag(String comment, String tag) {
        return Stream.of(comment.split("(^|\n)\\s*@"))
                .skip(1)
                .filter(block -> block.matches("(?s)" + tag + "\\s.*"))
                .map(block -> markdown(block.substring(tag.length())))
                .findFirst();
    }

    private static String markdown(String javadoc) {
        return javadoc.strip().replaceAll("\\s+", " ").replaceAll("\\{@code ([^}]*)}", "`$1`");
    }

    private String comment(Class<?> type, String member) {
        if (parsed.add(type.getNestHost())) {
            parse(Path.of("src/main/java", type.getNestHost().getName().replace('.', '/') + ".java"));
        }
        return comments.getOrDefault(type.getCanonicalName() + member, "");
    }

    private void parse(Path source) {
        JavacTask task = (JavacTask) compiler.getTask(null, files, null, null, null, files.getJavaFileObjects(source));
        Trees trees = Trees.instance(task);
        TreePathScanner<Void, String> scanner = new TreePathScanner<>() {
            @Override
            public Void visitClass(ClassTree type, String outer) {
                keep(outer + "." + type.getSimpleName());
                return super.visitClass(type, outer + "." + type.getSimpleName());
            }

            @Override
            public Void visitMethod(MethodTree method, String owner) {
                keep(owner + "#" + method.getName());
                return null;
            }

            private void keep(String name) {
                Optional.ofNullable(trees.getDocComment(getCurrentPath())).ifPresent(text -> comments.put(name, text));
            }
        };
        try {
            for (CompilationUnitTree unit : task.parse()) {
                scanner.scan(unit, unit.getPackageName().toString());
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
