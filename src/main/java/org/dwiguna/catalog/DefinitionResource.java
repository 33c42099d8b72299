package org.dwiguna.catalog;

import static org.dwiguna.platform.Roles.APPROVER;
import static org.dwiguna.platform.Roles.AUDITOR;
import static org.dwiguna.platform.Roles.DESIGNER;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import org.dwiguna.api.Bodies;
import org.dwiguna.api.Typed;
import org.dwiguna.calculation.Calculator;
import org.dwiguna.calculation.Lifting;
import org.dwiguna.calculation.Pins;
import org.dwiguna.documents.Documents;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.product.AssumptionSet;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.platform.Heavy;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** Definitions that are not stored. */
@Path("/api/v1/definitions")
@Tag(name = "Products")
@RolesAllowed({DESIGNER, APPROVER, AUDITOR})
public class DefinitionResource {
    /** A valid definition in each of its forms; {@code rules} is its DRL. */
    public record ValidDefinition(Definition definition, String yaml, String rules) {}

    /** The same of an assumption set. */
    @Internal
    public record ValidSet(AssumptionSet content, String yaml, String rules) {}

    private final Drafts drafts;
    private final Calculator calculator;
    private final StoredLibrary library;
    private final Findings findings;

    DefinitionResource(Drafts drafts, Findings findings, Calculator calculator, StoredLibrary library) {
        this.calculator = calculator;
        this.library = library;
        this.drafts = drafts;
        this.findings = findings;
    }

    @POST
    @Path("validate")
    @Operation(summary = "Check a definition without storing it, and give it as JSON, YAML and DRL")
    @Typed(takes = Definition.class, gives = ValidDefinition.class)
    @Heavy
    public Response validateDefinition(InputStream body) {
        Definition definition = drafts.bind(Bodies.parse(body));
        return Bodies.json(new ValidDefinition(definition, Documents.toYaml(definition), drafts.validate(definition)));
    }

    @POST
    @Path("findings")
    @Operation(summary = "Run the checks before launch on a definition, without storing it")
    @Typed(takes = Definition.class, gives = Review.class)
    @Heavy
    public Response checkDefinition(InputStream body) {
        return Bodies.json(new Review(findings.of(drafts.bind(Bodies.parse(body)), Pins.NONE), List.of()));
    }

    @POST
    @Path("validate-set")
    @Operation(summary = "Check an assumption set without storing it, and give it as JSON, YAML and DRL")
    @Typed(takes = AssumptionSet.class, gives = ValidSet.class)
    @Heavy
    @Internal
    public Response validateSet(InputStream body) {
        AssumptionSet set = drafts.bindSet(Bodies.parse(body));
        return Bodies.json(new ValidSet(set, Documents.toYaml(set), drafts.validate(set)));
    }

    @POST
    @Path("lift")
    @Operation(
            summary =
                    "Write a product's basis as an assumption set, and the product as using it, without storing either")
    @Typed(takes = Lifting.class, gives = Lifting.Lifted.class)
    @Heavy
    @Internal
    public Response liftBasis(InputStream body) {
        return Bodies.json(Bodies.read(body, Lifting.class).lift(calculator.context(library)));
    }
}
