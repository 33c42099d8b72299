package org.dwiguna.access;

import java.util.List;
import org.dwiguna.documents.Binder;
import org.dwiguna.documents.Documents;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.platform.Roles;
import org.jspecify.annotations.Nullable;

/** The bodies that this package's routes take. */
public final class Requests {
    private static final int SHORTEST_PASSWORD = 8;
    private static final int LONGEST_PASSWORD = 256;
    private static final int LONGEST_LABEL = 100;
    private static final int USUAL_TOKEN_DAYS = 90;
    private static final int MOST_TOKEN_DAYS = 366;

    private Requests() {}

    public record NewUser(String name, String password, List<String> roles) implements Checked {
        @Override
        public void check(Problems problems) {
            problems.addIf(
                    !Account.isPossibleName(name),
                    "name",
                    Message.of(
                            "access.bad-name",
                            "must be 1 to 64 of A-Z, a-z, 0-9 and . _ @ -, starting with a letter or a digit"));
            checkPassword(password, problems);
            checkRoles(roles, problems);
        }
    }

    /** What is left out stays as it is. */
    public record UserChange(
            @Nullable List<String> roles, @Nullable Boolean disabled) implements Checked {
        @Override
        public void check(Problems problems) {
            problems.addIf(
                    roles == null && disabled == null,
                    "",
                    Message.of("access.nothing-to-change", "must give roles, disabled or both"));
            if (roles != null) {
                checkRoles(roles, problems);
            }
        }
    }

    public record PasswordReset(String password) implements Checked {
        @Override
        public void check(Problems problems) {
            checkPassword(password, problems);
        }
    }

    public record PasswordChange(String currentPassword, String password) implements Checked {
        @Override
        public void check(Problems problems) {
            checkPassword(password, problems);
        }
    }

    public record Login(String name, String password) {}

    public record NewToken(String label, @Nullable Integer days) implements Checked {
        @Override
        public void check(Problems problems) {
            problems.addIf(
                    label.isBlank() || label.length() > LONGEST_LABEL,
                    "label",
                    Message.of(
                            "access.token-label",
                            "must say what the token is for, in at most {limit} characters",
                            LONGEST_LABEL));
            problems.between(lifeInDays(), 1, MOST_TOKEN_DAYS, "days");
        }

        int lifeInDays() {
            return days == null ? USUAL_TOKEN_DAYS : days;
        }
    }

    static <T> T read(byte @Nullable [] body, Class<T> type) {
        return Binder.bind(Documents.parse(body == null ? new byte[0] : body), type, "");
    }

    private static void checkPassword(String password, Problems problems) {
        problems.addIf(
                password.length() < SHORTEST_PASSWORD || password.length() > LONGEST_PASSWORD,
                "password",
                Message.of(
                        "access.password-length",
                        "must have from {least} to {most} characters",
                        SHORTEST_PASSWORD,
                        LONGEST_PASSWORD));
    }

    private static void checkRoles(List<String> roles, Problems problems) {
        String choices = String.join(", ", Roles.ALL);
        if (roles.isEmpty() || roles.size() > Roles.ALL.size()) {
            problems.add(
                    "roles", Message.of("access.roles-list", "must list one or more of {choices}, each once", choices));
            return;
        }
        for (int index = 0; index < roles.size(); index++) {
            problems.at("roles")
                    .at(index)
                    .addIf(
                            !Roles.ALL.contains(roles.get(index)),
                            "",
                            Message.of("value.one-of", "must be one of {choices}", choices));
        }
    }
}
