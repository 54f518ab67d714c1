package org.quadrat.http.auth;

import jakarta.enterprise.context.ApplicationScoped;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.apache.commons.lang3.StringUtils;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.quadrat.access.Viewer;

/**
 * The token that a person's forms carry. It is derived, not stored, so every copy of the application accepts it, and a
 * form can be sent again after signing in anew. Each is salted, so that a compressed page's length says nothing of it.
 */
@ApplicationScoped
public class CsrfTokens {
    private static final String ALGORITHM = "HmacSHA256";

    private final SecureRandom random = new SecureRandom();
    private final SecretKeySpec key;

    CsrfTokens(@ConfigProperty(name = "quadrat.secret") String secret) {
        key = new SecretKeySpec(secret.getBytes(StandardCharsets.UTF_8), ALGORITHM);
    }

    /** Empty for the public, whose requests have no rights to abuse. */
    public String of(Viewer viewer) {
        return viewer.isSignedIn() ? signed(HexFormat.of().toHexDigits(random.nextLong()), viewer) : "";
    }

    boolean isValid(Viewer viewer, String token) {
        String expected = signed(StringUtils.substringBefore(token, '-'), viewer);
        return MessageDigest.isEqual(expected.getBytes(StandardCharsets.UTF_8), token.getBytes(StandardCharsets.UTF_8));
    }

    private String signed(String salt, Viewer viewer) {
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(key);
            byte[] message = ("csrf " + salt + "-" + viewer.accountId()).getBytes(StandardCharsets.UTF_8);
            return salt + "-" + HexFormat.of().formatHex(mac.doFinal(message));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
