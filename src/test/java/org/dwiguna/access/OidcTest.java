package org.dwiguna.access;

import static org.dwiguna.platform.Roles.AUDITOR;
import static org.dwiguna.testing.Api.assertProblem;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.equalTo;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.specification.RequestSpecification;
import java.security.Key;
import org.dwiguna.testing.Api;
import org.dwiguna.testing.MockOidcProvider;
import org.eclipse.microprofile.config.ConfigProvider;
import org.jose4j.jwk.PublicJsonWebKey;
import org.jose4j.jwk.RsaJwkGenerator;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.lang.JoseException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class OidcTest {
    private static final String SESSION = "/api/v1/session";

    @Test
    void providersUserGetsTheRolesInItsGroupsUnderANameOfItsOwn() throws JoseException {
        JwtClaims claims = claims();
        bearer(claims, providersKey())
                .get(SESSION)
                .then()
                .body("name", equalTo("oidc:admin"))
                .body("roles", contains(AUDITOR));
        bearer(claims, providersKey()).get("/api/v1/users").then().statusCode(200);
        assertProblem(bearer(claims, providersKey()).body("{}").post("/api/v1/users"), 403, "roles");
        assertProblem(bearer(claims, providersKey()).body("{}").post("/api/v1/tokens"), 403, "Authorization");
    }

    @ParameterizedTest
    @CsvSource({"aud, another-app", "iss, http://other.invalid"})
    void tokenMeantForElsewhereIsRefused(String claim, String value) throws JoseException {
        JwtClaims claims = claims();
        claims.setClaim(claim, value);
        assertProblem(bearer(claims, providersKey()).get(SESSION), 401, "Authorization");
    }

    @Test
    void expiredTokenIsRefused() throws JoseException {
        JwtClaims claims = claims();
        claims.setExpirationTimeMinutesInTheFuture(-5);
        assertProblem(bearer(claims, providersKey()).get(SESSION), 401, "Authorization");
    }

    @Test
    void tokenSignedByAnotherKeyIsRefused() throws JoseException {
        Key other = RsaJwkGenerator.generateJwk(2048).getPrivateKey();
        assertProblem(bearer(claims(), other).get(SESSION), 401, "Authorization");
    }

    private static JwtClaims claims() {
        var claims = new JwtClaims();
        claims.setIssuer(setting("quarkus.oidc.auth-server-url"));
        claims.setAudience("dwiguna");
        claims.setSubject("42");
        claims.setIssuedAtToNow();
        claims.setExpirationTimeMinutesInTheFuture(5);
        claims.setClaim("preferred_username", "admin");
        claims.setStringListClaim("groups", AUDITOR, "canteen");
        return claims;
    }

    private static Key providersKey() throws JoseException {
        return PublicJsonWebKey.Factory.newPublicJwk(setting(MockOidcProvider.KEY_SETTING))
                .getPrivateKey();
    }

    private static RequestSpecification bearer(JwtClaims claims, Key key) throws JoseException {
        var token = new JsonWebSignature();
        token.setPayload(claims.toJson());
        token.setAlgorithmHeaderValue("RS256");
        token.setKeyIdHeaderValue("only");
        token.setKey(key);
        return Api.anonymous().header("Authorization", "Bearer " + token.getCompactSerialization());
    }

    private static String setting(String name) {
        return ConfigProvider.getConfig().getValue(name, String.class);
    }
}
