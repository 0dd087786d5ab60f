package io.sitelift.internal.config;

import io.sitelift.internal.files.Fields;
import org.jspecify.annotations.Nullable;

/** How to log in through a form. Credentials stand here as typed, with {@code ${NAME}} not yet replaced. */
public record Authentication(
        @Nullable String provider,
        @Nullable String loginUrl,
        @Nullable String usernameSelector,
        @Nullable String passwordSelector,
        @Nullable String submitSelector,
        @Nullable String successSelector,
        @Nullable Credentials credentials) {

    static final Authentication NONE = new Authentication(null, null, null, null, null, null, null);

    public Authentication {
        provider = Fields.blankToNull(provider);
        loginUrl = Fields.blankToNull(loginUrl);
        usernameSelector = Fields.blankToNull(usernameSelector);
        passwordSelector = Fields.blankToNull(passwordSelector);
        submitSelector = Fields.blankToNull(submitSelector);
        successSelector = Fields.blankToNull(successSelector);
    }

    /** A user name and its password. */
    public record Credentials(
            @Nullable String username, @Nullable String password) {
        @Override
        public String toString() {
            return "Credentials[hidden]";
        }
    }
}
