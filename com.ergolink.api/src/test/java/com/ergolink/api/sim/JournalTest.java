package com.ergolink.api.sim;

import static org.assertj.core.api.Assertions.assertThat;

import com.ergolink.api.Registration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class JournalTest {
    @Test
    void itKeepsTheNewestEntriesButCountsAndPassesOnAll() {
        Journal journal = new Journal();
        List<Journal.Entry> heard = new ArrayList<>();
        Registration listening = journal.listen(heard::add);

        journal.add(new Journal.Entry(Instant.EPOCH, Journal.Type.STOP, "stop"));
        for (int i = 0; i < Journal.CAPACITY; i++) {
            journal.add(new Journal.Entry(Instant.EPOCH, Journal.Type.QUERY, "query"));
        }
        listening.close();
        journal.add(new Journal.Entry(Instant.EPOCH, Journal.Type.BEEP, "beep"));

        assertThat(journal.entries()).hasSize(Journal.CAPACITY);
        assertThat(journal.entries(Journal.Type.STOP, Journal.Type.BEEP))
                .extracting(Journal.Entry::what)
                .containsExactly("beep");
        assertThat(journal.count(Journal.Type.STOP)).isOne();
        assertThat(heard).hasSize(Journal.CAPACITY + 1);
    }
}
