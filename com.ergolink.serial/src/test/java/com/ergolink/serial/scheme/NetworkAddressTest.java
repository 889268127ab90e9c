package com.ergolink.serial.scheme;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class NetworkAddressTest {
    @Test
    void leadingZerosAreDecimalAsACockpitShowsThem() {
        assertThat(NetworkAddress.parse("tcp://127.000.000.010:51955"))
                .isEqualTo(new NetworkAddress("127.0.0.10", 51955));
        assertThat(NetworkAddress.parse("TCP://[::1]:80/")).isEqualTo(new NetworkAddress("::1", 80));
    }
}
