package com.ergolink.web.http;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Who may ask. The Host check defeats a foreign name that was pointed at this computer, the Origin check a foreign
 * page in the operator's browser, and the token everyone else.
 */
public final class AccessCheck {
    private static final Pattern HOST = Pattern.compile("(\\[[0-9a-f:.]+]|[a-z0-9._-]+)(:\\d{1,5})?");
    private static final String BEARER = "Bearer ";

    private final String token;
    private final Predicate<String> ownHost;
    private final boolean tls;

    /** The predicate gets a name or an address in lower case, without the port. */
    public AccessCheck(String token, Predicate<String> ownHost, boolean tls) {
        this.token = token;
        this.ownHost = ownHost;
        this.tls = tls;
    }

    /** Compares in a time that tells nothing of where the two differ. */
    public static boolean sameSecret(String given, String secret) {
        return MessageDigest.isEqual(given.getBytes(StandardCharsets.UTF_8), secret.getBytes(StandardCharsets.UTF_8));
    }

    void checkSite(@Nullable String hostHeader, @Nullable String origin) {
        String host = Objects.toString(hostHeader, "").toLowerCase(Locale.ROOT);
        Matcher parts = HOST.matcher(host);
        if (!parts.matches() || !ownHost.test(parts.group(1))) {
            throw new HttpError(403, "this server does not go by that Host: use its link, or add --host-name");
        }
        // A proxy that adds TLS turns the scheme into https.
        boolean ownOrigin = origin == null
                || origin.equalsIgnoreCase("https://" + host)
                || (!tls && origin.equalsIgnoreCase("http://" + host));
        if (!ownOrigin) {
            throw new HttpError(403, "pages of another Origin may not use this server");
        }
    }

    void checkToken(@Nullable String authorization) {
        if (authorization == null
                || !authorization.regionMatches(true, 0, BEARER, 0, BEARER.length())
                || !sameSecret(authorization.substring(BEARER.length()).strip(), token)) {
            throw new HttpError(
                    401, "send 'Authorization: Bearer TOKEN', with the token from the link that serve printed");
        }
    }
}
