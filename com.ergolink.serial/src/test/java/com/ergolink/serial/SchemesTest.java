package com.ergolink.serial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ergolink.api.PortSpec;
import com.ergolink.api.RefusedException;
import com.ergolink.serial.scheme.StockSchemes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchemesTest {
    private final Schemes schemes = new Schemes();

    SchemesTest() {
        StockSchemes.all(Instant::now, () -> {}).forEach(scheme -> schemes.add(scheme, 0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tcp://localhost          | write it as tcp://host:port
            udp://:4000              | write it as udp://host:port
            tcp://127.0.0.1:0        | from 1 to 65535
            tcp://127.0.0.1:65536    | from 1 to 65535
            tcp://127.0.1:80         | four numbers
            tcp://127.0.0.256:80     | four numbers
            http://localhost:80      | but no http://
            ttyUSB[0-                | brackets closed
            replay://absent.trace    | there is no trace absent.trace
            """)
    void aMalformedAddressIsRefusedWithTheCure(String address, String cure) {
        assertThatThrownBy(() -> schemes.resolve(PortSpec.parse(address)))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining(cure);
    }

    @Test
    void aGlobPassesOverFilesFoldersAndDeadLinks(@TempDir Path folder) throws IOException {
        Files.createFile(folder.resolve("tty.txt"));
        Files.createDirectory(folder.resolve("ttys"));
        Files.createSymbolicLink(folder.resolve("tty0"), folder.resolve("gone"));

        assertThat(schemes.resolve(PortSpec.parse(folder + "/tty*")).endpoints())
                .isEmpty();
    }
}
