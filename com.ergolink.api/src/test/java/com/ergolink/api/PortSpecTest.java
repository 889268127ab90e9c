package com.ergolink.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PortSpecTest {
    @Test
    void optionsAreReadInAnyCaseAndSpacingAndWrittenBackAlike() {
        PortSpec port = PortSpec.parse(" COM3 , Name = belt,baud=19200,acme.gain=a=b");

        assertThat(port.address()).isEqualTo("COM3");
        assertThat(port.options()).isEqualTo(Map.of("name", "belt", "baud", "19200", "acme.gain", "a=b"));
        assertThat(PortSpec.parse(port.toString())).isEqualTo(port);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ,name=belt            | needs an address
            COM3,fast             | option=value
            COM3,baud=9600,BAUD=1 | only once
            COM3,buad=9600        | no option 'buad'
            COM3,name=../belt     | name=../belt must be
            COM3,rate=0           | polls a second
            COM3,gap=151          | 0 to 150
            """)
    void aFaultIsNamed(String text, String message) {
        assertThatThrownBy(() -> PortSpec.parse(text))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"COM3 | 200", "COM3,rate=0.5 | 2000", "COM3,rate=max | 0"})
    void theRateGivesTheTimeBetweenPolls(String text, long millis) {
        assertThat(PortSpec.parse(text).pollInterval()).hasMillis(millis);
    }
}
