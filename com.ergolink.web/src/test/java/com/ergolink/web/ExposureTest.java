package com.ergolink.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ergolink.api.RefusedException;
import com.ergolink.api.serve.DashboardOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing here listens: these are the checks that come before. */
class ExposureTest {
    private static DashboardOptions at(String address) {
        return DashboardOptions.at(address, Path.of("unused"));
    }

    private static Exposure expose(DashboardOptions options) {
        return Exposure.of(options, Instant.EPOCH);
    }

    @Test
    void aBarePortIsOnLoopbackAndGetsARandomToken() throws IOException {
        Exposure exposure = expose(at("8750"));

        assertThat(exposure.link(8750).toString()).matches("http://127\\.0\\.0\\.1:8750/#token=[0-9a-f]{32}");
        assertThat(exposure.token()).isNotEqualTo(expose(at("8750")).token());
    }

    @Test
    void aNetworkNeedsTlsOrTheWaiver() {
        assertThatThrownBy(() -> expose(at("0.0.0.0:8750"))).hasMessageContainingAll("--tls-cert", "--allow-no-tls");
        assertThat(expose(at("0.0.0.0:8750").withAllowNoTls(true)).address().loopback())
                .isFalse();
    }

    @Test
    void aNetworkNeedsALongToken() {
        assertThatThrownBy(() -> expose(at("0.0.0.0:8750").withAllowNoTls(true).withToken("short")))
                .hasMessageContaining("at least 16");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "localhost", "127.0.0.1:70000", "http://127.0.0.1:8750", "::1:8750"})
    void aMalformedAddressIsRefusedWithAnExample(String address) {
        assertThatThrownBy(() -> expose(at(address)))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("127.0.0.1:8750");
    }

    @Test
    void aMissingOrWrongCertificateFileIsNamed(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("lab.pem");
        assertThatThrownBy(() -> expose(at("8750").withTls(file, file))).hasMessageContaining("cannot read " + file);

        Files.writeString(file, "a note");
        assertThatThrownBy(() -> expose(at("8750").withTls(file, file))).hasMessageContaining("holds no certificate");
    }

    @ParameterizedTest
    @CsvSource({
        "localhost, true",
        "127.0.0.1, true",
        "[::1], true",
        "desk.lab.example, true",
        "lab.example, false",
        "localhost.other.example, false",
        "127.0.0.1.other.example, false"
    })
    void itGoesByItsOwnNamesOnly(String host, boolean own) {
        Exposure exposure = expose(at("8750").withHostNames(List.of("Desk.lab.example")));

        assertThat(exposure.names().test(host)).isEqualTo(own);
    }
}
