package org.dwiguna.access;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.dwiguna.platform.Roles;
import org.jboss.resteasy.reactive.ResponseStatus;

/** User management. */
@Path("/api/v1/users")
public class UserResource {
    public record NewUser(String name, String password, List<String> roles) {}

    private final Users users;
    private final SecurityIdentity caller;

    UserResource(Users users, SecurityIdentity caller) {
        this.users = users;
        this.caller = caller;
    }

    @POST
    @RolesAllowed(Roles.ADMIN)
    @ResponseStatus(201)
    public User create(NewUser user) {
        return users.create(
                user.name(),
                user.password(),
                user.roles(),
                caller.getPrincipal().getName());
    }
}
