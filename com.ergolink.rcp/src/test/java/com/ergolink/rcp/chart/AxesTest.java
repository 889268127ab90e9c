package com.ergolink.rcp.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class AxesTest {
    @Test
    void anAxisHasRoundEndsAroundItsValues() {
        assertThat(AxisRange.around(DoubleStream.of(0.9, Double.NaN, 8.6), 5).labels())
                .containsExactly(0, 2, 4, 6, 8, 10);
        assertThat(AxisRange.ofTime(318, 953, 6).labels()).containsExactly(360, 480, 600, 720, 840);
    }

    @Test
    void anAxisOfOneValueOrNoneStillHasALength() {
        for (double[] values : new double[][] {{}, {Double.NaN}, {0}, {-4, -4}, {1e300}}) {
            AxisRange range = AxisRange.around(DoubleStream.of(values), 0);
            assertThat(range.to()).isGreaterThan(range.from()).isFinite();
        }
    }

    @Test
    void zoomingKeepsTheMomentUnderThePointerAndStaysWithinTheRecording() {
        Zoom all = Zoom.out(600);
        assertThat(all.by(2, 0.25)).isEqualTo(new Zoom(75, 375, 600));
        assertThat(all.by(2, 0.25).moved(-1)).isEqualTo(new Zoom(0, 300, 600));
        assertThat(all.by(2, 0.25).moved(9)).isEqualTo(new Zoom(300, 600, 600));
        assertThat(all.by(2, 0.25).by(0.1, 0.9)).isEqualTo(all);
        assertThat(all.by(1e9, 0.5)).isEqualTo(new Zoom(299.5, 300.5, 600));
    }
}
