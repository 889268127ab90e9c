package com.ergolink.web.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AccessCheckTest {
    private final AccessCheck gate = new AccessCheck("secret", "localhost"::equals, false);

    private static void assertRefused(int status, Runnable check) {
        assertThatThrownBy(check::run)
                .isInstanceOfSatisfying(
                        HttpError.class, error -> assertThat(error.status()).isEqualTo(status));
    }

    @ParameterizedTest
    @CsvSource({"localhost:8750,", "LOCALHOST:8750, http://localhost:8750", "localhost, https://localhost"})
    void ourOwnPageAndProgramsPass(String host, String origin) {
        assertThatCode(() -> gate.checkSite(host, origin)).doesNotThrowAnyException();
    }

    @ParameterizedTest
    @CsvSource({
        ",",
        "other.example:8750,",
        "other.example, http://other.example",
        "localhost:8750, null",
        "localhost:8750, http://localhost:9000",
        "localhost:8750, http://localhost:8750.other.example"
    })
    void aForeignHostOrOriginIsForbidden(String host, String origin) {
        assertRefused(403, () -> gate.checkSite(host, origin));
    }

    @Test
    void withTlsAPlainPageIsForeign() {
        assertRefused(
                403,
                () -> new AccessCheck("secret", "localhost"::equals, true).checkSite("localhost", "http://localhost"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "secret", "Bearer ", "Bearer secre", "Bearer secrets", "Basic secret"})
    void onlyTheWholeTokenOpens(String authorization) {
        gate.checkToken("bearer secret");
        assertRefused(401, () -> gate.checkToken(authorization));
    }
}
