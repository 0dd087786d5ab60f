package io.sitelift.internal.visit;

import io.sitelift.internal.browser.BrowserException;
import io.sitelift.internal.browser.Chromium;
import io.sitelift.internal.browser.Control;
import io.sitelift.internal.browser.Tab;
import io.sitelift.internal.browser.Traffic;
import io.sitelift.internal.config.Authentication;
import io.sitelift.internal.config.SiteConfig;
import io.sitelift.internal.error.SiteliftException;
import io.sitelift.internal.files.Fields;
import io.sitelift.internal.url.SiteAddress;
import io.sitelift.internal.url.Url;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/** Logs in through a form, in whichever frame it is, in one step or two, and through whichever hosts it returns. */
final class FormLogin {
    private static final String TEXT_FIELD =
            "input:is(:not([type]), [type=text i], [type=email i], [type=tel i], [type=number i])"
                    + ":not([readonly], [disabled], [name=q], [name=s], [name*=search i], [role=searchbox])";
    private static final String USERNAME_FIELD = TEXT_FIELD
            + ":is([autocomplete~=username], [type=email i], [name*=user i], [id*=user i], [name*=mail i],"
            + " [id*=mail i], [name*=login i], [name=log], [name=name])";
    private static final Duration GLANCE = Duration.ofMillis(50);
    /** How long nothing may happen before the form counts as missing, or the login as refused. */
    private static final Duration PATIENCE = Duration.ofSeconds(4);

    private static final Duration BRIEF_QUIET = Duration.ofMillis(300);
    private static final Duration LONGEST_REQUEST = Duration.ofSeconds(10);

    private final Authentication form;
    private final String domain;
    private final String start;
    private final String username;
    private final String password;

    FormLogin(SiteConfig config, Secrets secrets) {
        form = config.authentication();
        domain = config.domain();
        Authentication.Credentials credentials = form.credentials();
        if (credentials == null || Fields.blankToNull(credentials.password()) == null) {
            throw SiteliftException.badInput("--auth needs authentication.credentials.username and .password in"
                    + " site-config.json; ${NAME} reads the environment. To log in by hand, add --headed.");
        }
        username = secrets.resolve(credentials.username(), "authentication.credentials.username");
        password = secrets.guard(secrets.resolve(credentials.password(), "authentication.credentials.password"));
        secrets.guardName(username);
        start = startOf(config);
    }

    static String startOf(SiteConfig config) {
        String url = Objects.requireNonNullElse(config.authentication().loginUrl(), config.domain());
        return SiteAddress.require(url.startsWith("/") ? Url.of(config.domain()).origin() + url : url);
    }

    /** Returns the browser's state after the login. */
    String logIn(Chromium chromium, SiteAccess access) {
        try {
            return chromium.within(access.options().timeout(), () -> {
                chromium.restart(null);
                chromium.addCookies(access.recipe().cookies());
                Tab tab = chromium.newTab();
                tab.startLoading(access.toServed(start));
                tab.traffic().document().ifPresent(Challenges::refuseByHeaders);
                boolean named = fillIn(tab, access);
                awaitSuccess(tab, access, named);
                return chromium.state();
            });
        } catch (BrowserException e) {
            throw failed(Faults.ofBrowser(e, access.options().timeout()).message());
        }
    }

    /** Says whether there was a field for the user name. */
    private boolean fillIn(Tab tab, SiteAccess access) {
        String usernameSelector = Objects.requireNonNullElse(form.usernameSelector(), USERNAME_FIELD);
        Control first = await(tab, () -> passwordField(tab).or(() -> tab.control(usernameSelector)))
                .or(() -> onlyField(tab))
                .orElseThrow(() ->
                        failed("No login form was found at " + Url.of(tab.url()).withoutQuery()
                                + ". Check loginUrl, usernameSelector and passwordSelector under authentication."));
        Optional<Control> passwordField = passwordField(tab);
        Optional<Control> usernameField =
                passwordField.isEmpty() ? Optional.of(first) : usernameField(passwordField.get());
        usernameField.ifPresent(field -> type(field, username, access));
        if (passwordField.isEmpty()) {
            submit(first);
            passwordField = await(tab, () -> passwordField(tab));
        }
        Control field = passwordField.orElseThrow(() -> failed("No password field came after the user name."
                + " Check the user name, and passwordSelector and submitSelector under authentication."));
        type(field, password, access);
        submit(field);
        return usernameField.isPresent();
    }

    /** The first of two steps asks for the name alone, whatever it calls the field. */
    private Optional<Control> onlyField(Tab tab) {
        boolean unaided = form.loginUrl() != null && form.usernameSelector() == null;
        return unaided && tab.count(TEXT_FIELD + ":visible") == 1 ? tab.control(TEXT_FIELD) : Optional.empty();
    }

    /** Empty for a form that asks for a password alone. One that asks for a name too is never sent without it. */
    private Optional<Control> usernameField(Control password) {
        Optional<Control> likely = password.fieldBefore(TEXT_FIELD, USERNAME_FIELD);
        String selector = form.usernameSelector();
        if (selector == null) {
            return likely.or(() -> password.beside(USERNAME_FIELD));
        }
        Optional<Control> chosen = password.beside(selector);
        if (chosen.isEmpty() && likely.isPresent()) {
            throw failed("authentication.usernameSelector \"" + selector + "\" matches no field of the form, so nothing"
                    + " was sent. Correct it, or remove it to let Sitelift find the field.");
        }
        return chosen;
    }

    private void awaitSuccess(Tab tab, SiteAccess access, boolean named) {
        String success = form.successSelector();
        Supplier<Optional<Boolean>> arrived = () -> Optional.of(
                        success != null
                                ? tab.control(success).isPresent()
                                : Url.of(tab.url()).isOnSiteOf(access.toServed(domain))
                                        && tab.traffic()
                                                .document()
                                                .filter(answer -> answer.status() < 400)
                                                .isPresent()
                                        && passwordField(tab).isEmpty())
                .filter(yes -> yes);
        if (await(tab, arrived).isEmpty()) {
            String cure = named
                    ? "Check the credentials, usernameSelector and successSelector under authentication"
                    : "No field for the user name was found, so only the password was sent. If the form has one, set"
                            + " authentication.usernameSelector, and else check the password";
            throw failed("The site did not accept it, and ended at "
                    + Url.of(tab.url()).withoutQuery() + ". " + cure + "; --headed shows what happens.");
        }
    }

    /** Looks whenever the page has come to rest, until it has been at rest for too long. */
    private static <T> Optional<T> await(Tab tab, Supplier<Optional<T>> look) {
        Instant lastBusy = Instant.now();
        while (Instant.now().isBefore(lastBusy.plus(PATIENCE))) {
            tab.pause(GLANCE);
            if (tab.traffic().open().stream().anyMatch(FormLogin::holdsUp)) {
                lastBusy = Instant.now();
            } else if (Instant.now().isAfter(lastBusy.plus(BRIEF_QUIET))) {
                Optional<T> found = look.get();
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return look.get();
    }

    private static boolean holdsUp(Traffic.Open request) {
        boolean matters = request.type().matches("document|script|xhr|fetch") && request.timesAsked() < 3;
        return request.type().equals(Traffic.Open.PAGE)
                || (matters && request.age().compareTo(LONGEST_REQUEST) < 0);
    }

    private Optional<Control> passwordField(Tab tab) {
        return tab.control(Objects.requireNonNullElse(form.passwordSelector(), LoginPage.PASSWORD_FIELD));
    }

    /** A configured loginUrl vouches for the provider that it embeds or leads to. Without one, only the site is trusted. */
    private void type(Control field, String text, SiteAccess access) {
        String origin = Url.of(field.documentUrl()).origin();
        boolean trusted =
                form.loginUrl() != null || access.recipe().settings().origins().contains(origin);
        if (!trusted || (start.startsWith("https:") && !origin.startsWith("https:"))) {
            throw failed("The form is at " + origin + ", which the credentials are not for."
                    + " If that is the site's login, set authentication.loginUrl to its address.");
        }
        field.fill(text);
    }

    private void submit(Control field) {
        Optional.ofNullable(form.submitSelector())
                .flatMap(field::beside)
                .ifPresentOrElse(Control::click, field::pressEnter);
    }

    private static PageFailure failed(String why) {
        return new PageFailure(FailureCode.LOGIN_FAILED, "The login failed. " + why);
    }
}
