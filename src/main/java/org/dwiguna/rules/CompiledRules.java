package org.dwiguna.rules;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import org.drools.core.impl.RuleBaseFactory;
import org.drools.io.ByteArrayResource;
import org.drools.kiesession.rulebase.InternalKnowledgeBase;
import org.drools.kiesession.rulebase.KnowledgeBaseFactory;
import org.drools.wiring.api.classloader.ProjectClassLoader;
import org.kie.api.KieBase;
import org.kie.api.io.ResourceType;
import org.kie.api.runtime.KieSession;
import org.kie.internal.builder.CompositeKnowledgeBuilder;
import org.kie.internal.builder.KnowledgeBuilder;
import org.kie.internal.builder.KnowledgeBuilderFactory;

/** DRL, compiled and ready to fire. Only DRL that Dwiguna generated, ships or an operator installed comes here. */
public final class CompiledRules {
    private static volatile boolean droolsIsLoaded;

    private final KieBase base;

    private CompiledRules(KieBase base) {
        this.base = base;
    }

    /** Compiles DRL files together, each given by its text. */
    public static CompiledRules of(List<String> files) {
        if (droolsIsLoaded) {
            return compile(files);
        }
        // Two threads that both initialised Drools could each wait for a class of the other's.
        synchronized (CompiledRules.class) {
            CompiledRules first = compile(files);
            droolsIsLoaded = true;
            return first;
        }
    }

    private static CompiledRules compile(List<String> files) {
        // Without the application's own loader, compiling fails on pool threads.
        ClassLoader loader = ProjectClassLoader.createProjectClassLoader(CompiledRules.class.getClassLoader());
        KnowledgeBuilder builder = KnowledgeBuilderFactory.newKnowledgeBuilder(
                KnowledgeBuilderFactory.newKnowledgeBuilderConfiguration(loader));
        CompositeKnowledgeBuilder batch = builder.batch();
        for (int index = 0; index < files.size(); index++) {
            batch.add(
                    new ByteArrayResource(files.get(index).getBytes(StandardCharsets.UTF_8), "UTF-8")
                            .setSourcePath("rules" + index + ".drl"),
                    ResourceType.DRL);
        }
        batch.build();
        if (builder.hasErrors()) {
            throw new IllegalStateException("The rules do not compile: " + builder.getErrors());
        }
        InternalKnowledgeBase base =
                KnowledgeBaseFactory.newKnowledgeBase(RuleBaseFactory.newKnowledgeBaseConfiguration(null, loader));
        base.addPackages(builder.getKnowledgePackages());
        return new CompiledRules(base);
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
