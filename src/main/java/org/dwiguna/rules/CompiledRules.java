package org.dwiguna.rules;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.drools.compiler.kie.builder.impl.DrlProject;
import org.kie.api.KieBase;
import org.kie.api.KieServices;
import org.kie.api.builder.KieBuilder;
import org.kie.api.builder.KieFileSystem;
import org.kie.api.builder.Message;
import org.kie.api.builder.ReleaseId;
import org.kie.api.runtime.KieSession;

/** DRL, compiled and ready to fire. Only DRL that Dwiguna generated, ships or an operator installed comes here. */
public final class CompiledRules {
    private static final AtomicInteger BUILDS = new AtomicInteger();

    private static final Pattern PACKAGE = Pattern.compile("^package ([\\w.]+)", Pattern.MULTILINE);

    private final KieBase base;

    private CompiledRules(KieBase base) {
        this.base = base;
    }

    /** Compiles DRL files together, each given by its text. */
    public static CompiledRules of(List<String> files) {
        KieServices services = KieServices.get();
        // Without the application's own loader, compiling fails on pool threads.
        ClassLoader loader = CompiledRules.class.getClassLoader();
        ReleaseId release = services.newReleaseId("org.dwiguna", "rules-" + BUILDS.incrementAndGet(), "1");
        KieFileSystem sources = services.newKieFileSystem().generateAndWritePomXML(release);
        for (int index = 0; index < files.size(); index++) {
            Matcher declared = PACKAGE.matcher(files.get(index));
            // Drools warns of a file that is not in its package's folder.
            String folder = declared.find() ? declared.group(1).replace('.', '/') + "/" : "";
            sources.write(
                    "src/main/resources/" + folder + "rules" + index + ".drl",
                    files.get(index).getBytes(StandardCharsets.UTF_8));
        }
        try {
            KieBuilder builder = services.newKieBuilder(sources, loader).buildAll(DrlProject.class);
            if (builder.getResults().hasMessages(Message.Level.ERROR)) {
                throw new IllegalStateException(
                        "The rules do not compile: " + builder.getResults().getMessages(Message.Level.ERROR));
            }
            return new CompiledRules(services.newKieContainer(release, loader).getKieBase());
        } finally {
            services.getRepository().removeKieModule(release);
        }
    }

    /** The text of a hand-written file in the project's rules folder. */
    public static String shipped(String name) {
        try (InputStream file = requireNonNull(CompiledRules.class.getResourceAsStream("/rules/" + name), name)) {
            return new String(file.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Fires the rules on the facts, and gives what they inserted of one type, in no particular order. */
    public <T> List<T> fire(Collection<?> facts, Class<T> inserted) {
        KieSession session = base.newKieSession();
        try {
            facts.forEach(session::insert);
            session.fireAllRules();
            return session.getObjects(inserted::isInstance).stream()
                    .map(inserted::cast)
                    .toList();
        } finally {
            session.dispose();
        }
    }
}
