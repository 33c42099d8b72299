package org.dwiguna.api;

import static org.eclipse.microprofile.openapi.OASFactory.createAPIResponse;
import static org.eclipse.microprofile.openapi.OASFactory.createContent;
import static org.eclipse.microprofile.openapi.OASFactory.createMediaType;
import static org.eclipse.microprofile.openapi.OASFactory.createSchema;
import static org.eclipse.microprofile.openapi.OASFactory.createSecurityRequirement;
import static org.eclipse.microprofile.openapi.OASFactory.createSecurityScheme;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.util.List;
import org.dwiguna.platform.ProblemDetails;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.security.SecurityScheme;

/** Adds to the OpenAPI document what every route shares: the ways to sign in, and the body of an error. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.RUNTIME_STARTUP)
public class ApiDescription implements OASFilter {
    private static final String PROBLEM = "ProblemDetails";
    private static final String BEARER = "bearer";
    private static final String SESSION = "session";

    @Override
    public Operation filterOperation(Operation operation) {
        var problem = createMediaType().schema(createSchema().ref(PROBLEM));
        operation
                .getResponses()
                .setDefaultValue(createAPIResponse()
                        .description("Refused, with every problem and its field")
                        .content(createContent().addMediaType(ProblemDetails.MEDIA_TYPE, problem)));
        if (operation.getSecurity() != null && operation.getSecurity().size() == 1) {
            List<String> roles = operation.getSecurity().get(0).getScheme("basic");
            operation.addSecurityRequirement(createSecurityRequirement().addScheme(BEARER, roles));
            operation.addSecurityRequirement(createSecurityRequirement().addScheme(SESSION, roles));
        }
        return operation;
    }

    @Override
    public void filterOpenAPI(OpenAPI document) {
        document.getComponents()
                .addSecurityScheme(
                        BEARER,
                        createSecurityScheme()
                                .type(SecurityScheme.Type.HTTP)
                                .scheme(BEARER)
                                .description("An API token, or an OIDC access token"))
                .addSecurityScheme(
                        SESSION,
                        createSecurityScheme()
                                .type(SecurityScheme.Type.APIKEY)
                                .in(SecurityScheme.In.COOKIE)
                                .name("dwiguna_session")
                                .description("From POST /api/v1/session. Changes also need X-CSRF-Token."));
    }
}
