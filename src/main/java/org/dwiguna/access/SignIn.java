package org.dwiguna.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusPrincipal;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.quarkus.security.spi.runtime.BlockingSecurityExecutor;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Base64;
import java.util.Optional;
import java.util.Set;
import org.dwiguna.platform.ProblemDetails;

/** Finds out who sent a request, from HTTP Basic. */
@ApplicationScoped
class SignIn implements HttpAuthenticationMechanism {
    private final Accounts accounts;
    private final Passwords passwords;
    private final BlockingSecurityExecutor executor;

    SignIn(Accounts accounts, Passwords passwords, BlockingSecurityExecutor executor) {
        this.accounts = accounts;
        this.passwords = passwords;
        this.executor = executor;
    }

    @Override
    public Uni<SecurityIdentity> authenticate(RoutingContext context, IdentityProviderManager providers) {
        String header = context.request().getHeader("Authorization");
        if (header == null || !header.startsWith("Basic ")) {
            return Uni.createFrom().nullItem();
        }
        return executor.executeBlocking(() -> identify(header.substring(6)).orElse(null));
    }

    private Optional<SecurityIdentity> identify(String encoded) {
        String[] pair = new String(Base64.getMimeDecoder().decode(encoded), UTF_8).split(":", 2);
        return QuarkusTransaction.requiringNew()
                .call(() -> accounts.findByIdOptional(pair[0]))
                .filter(account -> pair.length == 2
                        && (passwords.provenBefore(pair[1], account.passwordHash)
                                || passwords.matches(pair[1], account.passwordHash)))
                .map(account -> QuarkusSecurityIdentity.builder()
                        .setPrincipal(new QuarkusPrincipal(account.name))
                        .addRoles(Set.copyOf(account.roles))
                        .build());
    }

    @Override
    public Uni<ChallengeData> getChallenge(RoutingContext context) {
        return Uni.createFrom().item(new ChallengeData(401, "WWW-Authenticate", "Basic realm=\"Dwiguna\""));
    }

    @Override
    public Uni<Boolean> sendChallenge(RoutingContext context) {
        context.response().putHeader("WWW-Authenticate", "Basic realm=\"Dwiguna\"");
        ProblemDetails.of(401, "Authorization", "Sign in first.").send(context.response());
        return Uni.createFrom().item(true);
    }

    @Override
    public int getPriority() {
        return 2 * DEFAULT_PRIORITY;
    }
}
