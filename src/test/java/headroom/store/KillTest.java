package headroom.store;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A few rounds of {@code scripts/kill-test}. */
class KillTest {
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void aKilledProcessLosesNothingThatItConfirmed(long seed, @TempDir Path folder)
            throws IOException, InterruptedException {
        KillRounds.round(folder, seed);
    }
}
