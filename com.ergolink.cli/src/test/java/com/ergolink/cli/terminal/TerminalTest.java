package com.ergolink.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(30)
class TerminalTest {
    private static List<String> heard(FakeTty tty) {
        List<String> heard = new ArrayList<>();
        CompletableFuture<List<String>> all = new CompletableFuture<>();
        tty.terminal().keyboard().onKeys(new Keyboard.Listener() {
            @Override
            public void key(char key) {
                heard.add("key " + key);
            }

            @Override
            public void line(String line) {
                heard.add("line " + line);
            }

            @Override
            public void ended() {
                all.complete(heard);
            }
        });
        return all.join();
    }

    @Test
    void anArrowKeyIsNeitherEscapeNorALetter() {
        assertThat(heard(new FakeTty("\033[Ch\033OC\033"))).containsExactly("key h", "key \033");
    }

    @Test
    void whereKeysNeedEnterOnlyWholeLinesArePassedOnAndNothingIsDrawnOver() {
        FakeTty tty = new FakeTty("m\r\npain\r\n\r\n\033\nnext\n");
        tty.keysAtOnce = false;
        tty.live = true;

        assertThat(heard(tty)).containsExactly("line m", "line pain", "line ", "line \033", "line next");
        assertThat(tty.terminal().screen().isLive()).isFalse();
    }

    @Test
    void aLineIsEchoedAndCorrectedWhereTheSystemDoesNeither() throws InterruptedException {
        FakeTty tty = new FakeTty("n\bjä\n");
        tty.editsLines = false;

        assertThat(tty.terminal().keyboard().nextLine().join()).isEqualTo("jä");
        assertThat(tty.shown()).isEqualToNormalizingNewlines("n\b \bjä\n");
    }

    @Test
    void aMessageGoesAboveTheLiveLines() throws InterruptedException {
        FakeTty tty = new FakeTty("");
        tty.live = true;
        tty.terminal().screen().show(List.of("one", "two"));
        tty.terminal().screen().say("news");

        assertThat(tty.shown()).containsSubsequence("one\ntwo", "\033[2A\033[J", "news", "one\ntwo", "\033[2A\033[J");
    }

    @Test
    void whatADeviceSendsIsNeverObeyed() throws InterruptedException {
        FakeTty tty = new FakeTty("");
        tty.terminal().screen().say("a\033[2J\nb");
        tty.terminal().output().json(Map.of("name", "ü\033"));

        assertThat(tty.shown().strip()).isEqualTo("a\\x1b[2J\\x0ab");
        assertThat(tty.printed()).isEqualTo("{\"name\":\"\\u00FC\\u001B\"}\n");
    }

    @Test
    void aReaderThatStallsHoldsNobodyUpAndOneThatLeavesIsNoticed() {
        CompletableFuture<String> leaves = new CompletableFuture<>();
        Outlet outlet = Outlet.to(
                new OutputStream() {
                    @Override
                    public void write(int value) throws IOException {
                        throw new IOException(leaves.join());
                    }
                },
                "stalled");
        for (int i = 0; i < 3 && !outlet.isFull(); i++) {
            outlet.write(new byte[Outlet.CAPACITY]);
        }
        assertThat(outlet.broken()).isNotDone();

        leaves.complete("Broken pipe");
        assertThat(outlet.broken().join()).isEqualTo("Broken pipe");
    }

    @Test
    void aTablesLastCellWidensNoColumn() {
        assertThat(Text.table(List.of(List.of("PORT", "DRIVER", "BAUD"), List.of("COM10", "no answer at all"))))
                .containsExactly("PORT   DRIVER  BAUD", "COM10  no answer at all");
    }
}
