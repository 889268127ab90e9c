package com.ergolink.mqtt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ergolink.api.RefusedException;
import com.ergolink.api.serve.BrokerOptions;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BrokerTest {
    private static Broker at(String url) {
        return new Broker(BrokerOptions.at(url).withLab("a"));
    }

    @ParameterizedTest
    @CsvSource({"mqtt://desk, tcp://desk:1883", "MQTTS://desk/, ssl://desk:8883", "mqtt://[::1]:99, tcp://[::1]:99"})
    void theUsualPortsAreImplied(String url, String paho) {
        assertThat(at(url).pahoUri()).isEqualTo(paho);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "desk:1883", "http://desk", "mqtt://", "mqtt://desk:70000", "mqtt://desk/topic"})
    void anythingElseIsRefusedWithTheForm(String url) {
        assertThatThrownBy(() -> at(url)).isInstanceOf(RefusedException.class).hasMessageContaining("mqtt://host:port");
    }

    @Test
    void aPasswordInTheUrlIsRefusedAndNotRepeated() {
        assertThatThrownBy(() -> at("mqtt://anna:geheim@desk"))
                .hasMessageContaining("ERGOLINK_MQTT_PASSWORD")
                .hasMessageNotContaining("geheim");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a/b", "+", "#", "a.b", ""})
    void aLabsNameIsOnePlainTopicLevel(String lab) {
        assertThatThrownBy(() -> new Broker(BrokerOptions.at("mqtt://desk").withLab(lab)))
                .hasMessageContaining("--lab");
    }

    @Test
    void anAuthorityWithoutTlsIsRefused() {
        BrokerOptions options = BrokerOptions.at("mqtt://desk").withLab("a").withAuthority(Path.of("ca.pem"));

        assertThatThrownBy(() -> new Broker(options)).hasMessageContaining("write mqtts://");
    }
}
