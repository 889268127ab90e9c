package com.ergolink.lsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.ergolink.api.Channel;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StreamChannelTest {
    private static List<StreamChannel> of(String named, String... labelsAndUnits) throws IOException {
        List<StreamChannel.Label> labels = new ArrayList<>();
        for (int i = 0; i < labelsAndUnits.length; i += 2) {
            labels.add(new StreamChannel.Label(labelsAndUnits[i], labelsAndUnits[i + 1]));
        }
        return StreamChannel.of(labels, Optional.ofNullable(named));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            HR           | bpm        | 150  | heart_rate        | 1/min  | 150
            Heart Rate   | ''         | 150  | heart_rate        | 1/min  | 150
            heart_rate   | Hz         | 2.5  | heart_rate        | 1/min  | 150
            heart_rate   | microvolts | 150  | stream_heart_rate | microvolts | 150
            HF           | ''         | 900  | hf                | ''     | 900
            RR           | s          | 0.4  | rr_interval       | ms     | 400
            RR           | ''         | 0.4  | rr                | ''     | 0.4
            RR           | 1/min      | 30   | rr                | 1/min  | 30
            Speed        | km/h       | 18   | speed             | m/s    | 5
            V̇O₂          | ml/min     | 3000 | vo2               | ml/min | 3000
            =1+1         | ''         | 2    | channel_1_1       | ''     | 2
            t            | s          | 2    | stream_t          | s      | 2
            ''           | ''         | 2    | channel_1         | ''     | 2
            """)
    void aLabelBecomesAChannel(String label, String unit, double sent, String name, String ourUnit, double value)
            throws IOException {
        StreamChannel channel = of(null, label, unit).get(0);

        assertThat(channel.channel()).isEqualTo(new Channel(name, ourUnit));
        assertThat(channel.convert(sent)).isCloseTo(value, within(1e-9));
    }

    @Test
    void theUserNamesALoneChannelAndZeroIsNoPulse() throws IOException {
        StreamChannel pulse = of("heart_rate", "", "").get(0);

        assertThat(pulse.channel()).isEqualTo(Channel.HEART_RATE);
        assertThat(pulse.convert(0)).isNaN();
    }

    @Test
    void channelsOfOneLabelGetNamesOfTheirOwn() throws IOException {
        assertThat(of(null, "ECG", "uV", "ecg", "uV"))
                .extracting(each -> each.channel().name())
                .containsExactly("ecg", "ecg_2");
    }

    @Test
    void whatCouldBeTheWrongPulseIsRefused() {
        assertThatThrownBy(() -> of(null, "HR", "bpm", "pulse", "bpm")).hasMessageContaining("several heart rates");
        assertThatThrownBy(() -> of("heart_rate", "", "", "", "")).hasMessageContaining("this one has 2");
        assertThatThrownBy(() -> of("heart_rate", "ECG", "microvolts")).hasMessageContaining("does not fit");
    }
}
