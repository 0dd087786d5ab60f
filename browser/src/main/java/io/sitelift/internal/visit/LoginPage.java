package io.sitelift.internal.visit;

import io.sitelift.internal.browser.Control;
import io.sitelift.internal.browser.Tab;
import io.sitelift.internal.config.Authentication;
import io.sitelift.internal.files.Fields;
import io.sitelift.internal.url.Url;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells a login that stands in for a page from a page that merely has a login box. */
final class LoginPage {
    static final String PASSWORD_FIELD = "input[type=password]";

    private static final Pattern LOGIN_ADDRESS =
            Pattern.compile("(?i).*[/_-](log[-_]?(in|on)|sign[-_]?(in|on)|sso|saml2?"
                    + "|oauth2?|authorize|auth|anmelden|anmeldung|connexion)([/.].*)?");
    /** Pages on which a password field is the content. */
    private static final Pattern ACCOUNT_ADDRESS =
            Pattern.compile("(?i).*(account|regist|sign[-_]?up|passwor|profile|konto|checkout).*");

    private static final int LONGEST_AFTER_REDIRECT = 3000;
    private static final int LONGEST_IN_PLACE = 700;
    private static final int MOST_FIELDS = 3;

    private LoginPage() {}

    static boolean standsIn(Tab tab, Authentication login, String asked, PageFacts facts) {
        String askedPath = Url.of(asked).place();
        if (LOGIN_ADDRESS.matcher(askedPath).matches()) {
            return false;
        }
        if (!Url.of(asked).isAtPlaceOf(facts.url())) {
            String loginPath = loginPath(login);
            return LOGIN_ADDRESS.matcher(Url.of(facts.url()).place()).matches()
                    || (!loginPath.isEmpty()
                            && loginPath.equals(Url.of(facts.url()).place()))
                    || (facts.contentLength() < LONGEST_AFTER_REDIRECT && showsForm(tab, login, facts));
        }
        return facts.contentLength() < LONGEST_IN_PLACE
                && facts.fields() <= MOST_FIELDS
                && !ACCOUNT_ADDRESS.matcher(askedPath).matches()
                && showsForm(tab, login, facts)
                && !shows(tab, login.successSelector());
    }

    /** Empty where no loginUrl is set, or it is the home page. */
    static String loginPath(Authentication login) {
        String url = Fields.text(login.loginUrl());
        return Url.of(url.startsWith("/") ? "http://localhost" + url : url).place();
    }

    private static boolean showsForm(Tab tab, Authentication login, PageFacts facts) {
        return facts.passwordFields() > 0
                || (facts.frames() > 0
                        && tab.control(PASSWORD_FIELD).filter(Control::isFramed).isPresent())
                || (facts.fields() == 1 && shows(tab, login.usernameSelector()) && shows(tab, login.submitSelector()));
    }

    private static boolean shows(Tab tab, @Nullable String selector) {
        return selector != null && tab.control(selector).isPresent();
    }
}
